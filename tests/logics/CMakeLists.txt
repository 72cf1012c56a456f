elsat_add_plugin(told told_plugin.cc)
elsat_configure(told)
target_compile_options(told PRIVATE $<$<CONFIG:Release>:-O0>)

foreach(topic command limits)
  elsat_command_test(logics ${topic})
  set_property(TEST logics.${topic} APPEND PROPERTY
               ENVIRONMENT TOLD=$<TARGET_FILE:told> CXX=${CMAKE_CXX_COMPILER})
endforeach()
