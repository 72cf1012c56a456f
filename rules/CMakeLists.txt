elsat_library(rules coverage.cc registry.cc signature.cc)
target_link_libraries(elsat_rules PUBLIC elsat_engine elsat_ontology)

add_subdirectory(el)
add_subdirectory(shif)
add_subdirectory(folp)
