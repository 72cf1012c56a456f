foreach(case Installed Fetched)
  add_test(NAME package.${case}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/package_test.py ${case})
  set_tests_properties(package.${case} PROPERTIES
    ENVIRONMENT ELSAT_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 1800)
endforeach()
