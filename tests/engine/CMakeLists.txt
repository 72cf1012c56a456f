elsat_tests(engine engine_test.cc)
