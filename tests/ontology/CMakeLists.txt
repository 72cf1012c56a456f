elsat_tests(ontology
  model_test.cc
)
