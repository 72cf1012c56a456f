elsat_tests(base container_test.cc find_byte_test.cc workers_test.cc)
target_link_libraries(base_tests PRIVATE TBB::tbb)
