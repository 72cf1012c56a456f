elsat_add_plugin(told told_plugin.cc)
elsat_add_plugin(chart parser_plugin.cc)
foreach(plugin told chart)
  elsat_configure(${plugin})
  target_compile_options(${plugin} PRIVATE $<$<CONFIG:Release>:-O0>)
endforeach()

foreach(topic command limits plugins random_rules rule_files)
  elsat_command_test(logics ${topic})
  set_property(TEST logics.${topic} APPEND PROPERTY ENVIRONMENT
               TOLD=$<TARGET_FILE:told> CHART=$<TARGET_FILE:chart> CXX=${CMAKE_CXX_COMPILER})
endforeach()
