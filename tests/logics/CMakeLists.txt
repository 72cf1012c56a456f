find_package(Python3 REQUIRED COMPONENTS Interpreter)

elsat_add_plugin(told told_plugin.cc)
elsat_configure(told)
target_compile_options(told PRIVATE $<$<CONFIG:Release>:-O0>)

add_test(NAME logics.command
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/command_test.py)
set(environment ELSAT=$<TARGET_FILE:elsat> TOLD=$<TARGET_FILE:told> CXX=${CMAKE_CXX_COMPILER}
                PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/explain)
set_tests_properties(logics.command PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 600)
