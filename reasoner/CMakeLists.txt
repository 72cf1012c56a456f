elsat_library(reasoner
  reasoner.cc
  reduction.cc
  taxonomy.cc
  told.cc
)
target_link_libraries(elsat_reasoner PUBLIC elsat_rules)
