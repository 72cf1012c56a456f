elsat_tests(fuzz LIBRARY reasoner mutation_test.cc replay_test.cc targets.cc)

# It links only in a build that tools/fuzz has configured.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cc targets.cc)
elsat_configure(fuzzer)
target_link_libraries(fuzzer PRIVATE elsat_reasoner elsat_test_support)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
