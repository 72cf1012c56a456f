# What users wrote and stored with the release 40f839a. None of it is ever brought up to date.
add_executable(released_program program.cc)
target_link_libraries(released_program PRIVATE elsat::elsat)
elsat_add_plugin(released_plugin plugin.cc)
foreach(target released_program released_plugin)
  elsat_configure(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
endforeach()

elsat_command_test(released promise)
set_property(TEST released.promise APPEND PROPERTY ENVIRONMENT
             PROGRAM=$<TARGET_FILE:released_program> PLUGIN=$<TARGET_FILE:released_plugin>)
