elsat_tests(reasoner
  el_test.cc
  entailment_test.cc
  explain_test.cc
  konclude_test.cc
  random_el_test.cc
)
