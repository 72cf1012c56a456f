target_sources(elsat_rules PRIVATE
  checks.cc
  fact_reader.cc
  facts.cc
  parser.cc
  plan.cc
  rule_file.cc
  wording.cc
)
