elsat_tests(engine engine_test.cc maintenance_test.cc retraction_test.cc)
