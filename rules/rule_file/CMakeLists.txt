target_sources(elsat_rules PRIVATE checks.cc facts.cc parser.cc plan.cc rule_file.cc)
