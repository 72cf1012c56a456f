# These run against the wheel, which the first of them builds and installs.
add_test(NAME python.install COMMAND ${PROJECT_SOURCE_DIR}/tools/wheel)
set_tests_properties(python.install PROPERTIES FIXTURES_SETUP wheel TIMEOUT 1800)

foreach(topic edits misuse tasks wheel)
  add_test(NAME python.${topic}
           COMMAND ${PROJECT_SOURCE_DIR}/build/python/bin/python -B
                   ${CMAKE_CURRENT_SOURCE_DIR}/${topic}_test.py)
  set_tests_properties(python.${topic} PROPERTIES FIXTURES_REQUIRED wheel TIMEOUT 600
    ENVIRONMENT "ELSAT=$<TARGET_FILE:elsat>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endforeach()
set_property(TEST python.edits APPEND PROPERTY ENVIRONMENT
             TOLD=$<TARGET_FILE:told> CHART=$<TARGET_FILE:chart>)
