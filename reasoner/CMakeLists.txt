elsat_library(reasoner
  axiom_goals.cc
  explain/check.cc
  explain/diagnosis.cc
  explain/explainer.cc
  explain/explanation.cc
  explain/faults.cc
  explain/justify.cc
  explain/near_miss.cc
  explain/steps.cc
  explain/weighing.cc
  reasoner.cc
  reduction.cc
  rolling_up.cc
  taxonomy.cc
  told.cc
)
target_link_libraries(elsat_reasoner PUBLIC elsat_rules)
