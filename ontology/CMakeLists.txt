elsat_library(ontology
  kind.cc
  ontology.cc
  terms.cc
)
target_link_libraries(elsat_ontology PUBLIC elsat_base)
