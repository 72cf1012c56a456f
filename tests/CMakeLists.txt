find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

# What every test program needs: the shared helpers, and the examples.
add_library(elsat_test_support INTERFACE)
target_include_directories(elsat_test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(elsat_test_support INTERFACE ELSAT_DATA_DIR="${PROJECT_SOURCE_DIR}/data")

# Makes the current folder's tests the program <name>_tests, linked with the library elsat_<name>,
# or with the one that LIBRARY names.
function(elsat_tests name)
  cmake_parse_arguments(arg "" LIBRARY "" ${ARGN})
  if(NOT arg_LIBRARY)
    set(arg_LIBRARY ${name})
  endif()
  add_executable(${name}_tests ${arg_UNPARSED_ARGUMENTS})
  elsat_configure(${name}_tests)
  # Optimising test bodies triples their compile time, and the work is done in the libraries.
  target_compile_options(${name}_tests PRIVATE $<$<CONFIG:Release>:-O0>)
  target_link_libraries(${name}_tests PRIVATE elsat_${arg_LIBRARY} elsat_test_support
                        GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST
                       PROPERTIES TIMEOUT 600)
endfunction()

# Makes <topic>_test.py the test <name>.<topic>. It runs the command through support/harness.py.
function(elsat_command_test name topic)
  add_test(NAME ${name}.${topic}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${topic}_test.py)
  set_tests_properties(${name}.${topic} PROPERTIES TIMEOUT 600
    ENVIRONMENT "ELSAT=$<TARGET_FILE:elsat>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

add_subdirectory(base)
add_subdirectory(automata)
add_subdirectory(ontology)
add_subdirectory(engine)
add_subdirectory(reasoner)
add_subdirectory(command)
add_subdirectory(fuzz)
add_subdirectory(explain)
add_subdirectory(logics)
add_subdirectory(dl)
add_subdirectory(released)
# A sanitized library cannot be linked into an ordinary program.
if(NOT ELSAT_SANITIZE)
  add_subdirectory(java)
  add_subdirectory(package)
  add_subdirectory(python)
endif()
add_subdirectory(trees)
