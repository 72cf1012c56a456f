elsat_tests(base workers_test.cc)
