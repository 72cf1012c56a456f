target_sources(elsat_rules PRIVATE dimacs.cc resolution.cc)
