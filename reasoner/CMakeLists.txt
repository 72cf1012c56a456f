elsat_library(reasoner
  explain/diagnosis.cc
  explain/explainer.cc
  explain/explanation.cc
  explain/faults.cc
  explain/near_miss.cc
  explain/steps.cc
  explain/weighing.cc
  axiom_goals.cc
  reasoner.cc
  reduction.cc
  rolling_up.cc
  taxonomy.cc
  told.cc
)
target_link_libraries(elsat_reasoner PUBLIC elsat_rules)
