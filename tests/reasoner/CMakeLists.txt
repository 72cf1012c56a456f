elsat_tests(reasoner
  random_el_test.cc
)
