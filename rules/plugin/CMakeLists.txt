target_sources(elsat_rules PRIVATE hosted_logic.cc library.cc)
target_link_libraries(elsat_rules PRIVATE ${CMAKE_DL_LIBS})
