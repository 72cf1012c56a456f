find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(topic command page)
  add_test(NAME explain.${topic}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${topic}_test.py)
  set_tests_properties(explain.${topic} PROPERTIES
    ENVIRONMENT ELSAT=$<TARGET_FILE:elsat> TIMEOUT 600)
endforeach()
