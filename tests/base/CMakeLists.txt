elsat_tests(base workers_test.cc)
target_link_libraries(base_tests PRIVATE TBB::tbb)
