find_package(nlohmann_json REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

elsat_library(automata
  bdd.cc circuit.cc export.cc proof.cc schedule.cc tree_automaton.cc weights.cc
  minimal/justifications.cc minimal/landmarks.cc minimal/repairs.cc minimal/simplify.cc
  minimal/oracle.cc minimal/subset_index.cc
  looping/active_states.cc looping/alternating.cc looping/axiomatic.cc looping/enriched.cc
  sat/pigeonhole.cc sat/solver.cc sat/wishes.cc)
target_link_libraries(elsat_automata
  PUBLIC elsat_base
  PRIVATE nlohmann_json::nlohmann_json ${BUDDY_LIBRARY} ${CADICAL_LIBRARY})
