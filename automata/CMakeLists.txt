elsat_library(automata tree_automaton.cc)
target_link_libraries(elsat_automata PUBLIC elsat_base)
