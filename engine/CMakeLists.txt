elsat_library(engine agenda.cc)
target_link_libraries(elsat_engine PUBLIC elsat_automata elsat_base)
