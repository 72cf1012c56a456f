target_sources(elsat_rules PRIVATE congruence.cc smtlib.cc)
