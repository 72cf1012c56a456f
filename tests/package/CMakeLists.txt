foreach(case Installed Fetched)
  add_test(NAME package.${case}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/package_test.py ${case})
  set_tests_properties(package.${case} PROPERTIES
    ENVIRONMENT ELSAT_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 1800)
endforeach()

add_custom_target(standalone_tests ALL)
add_dependencies(standalone_tests standalone)
elsat_command_test(package standalone)
set_property(TEST package.standalone APPEND PROPERTY ENVIRONMENT STANDALONE=$<TARGET_FILE:standalone>)
set_tests_properties(package.standalone PROPERTIES SKIP_RETURN_CODE 77)
