find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(topic folp folp_random shif shif_random)
  add_test(NAME trees.${topic}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${topic}_test.py)
  set_tests_properties(trees.${topic} PROPERTIES ENVIRONMENT ELSAT=$<TARGET_FILE:elsat> TIMEOUT 600)
endforeach()
