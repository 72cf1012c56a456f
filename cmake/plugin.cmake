# elsat_add_plugin(NAME SOURCE...) builds libNAME.so, for elsat --logic. It exports nothing but its
# entry point, so its copy of elsat's code stays its own.
function(elsat_add_plugin name)
  add_library(${name} MODULE ${ARGN})
  target_link_libraries(${name} PRIVATE elsat::elsat)
  target_link_options(${name} PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
  set_target_properties(${name} PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()
