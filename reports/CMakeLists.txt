find_package(nlohmann_json REQUIRED)

elsat_library(reports
  answers.cc
  difference.cc
  explain/drawings.cc
  explain/findings.cc
  explain/json.cc
  explain/layout.cc
  explain/prose.cc
  explain/report.cc
  explain/suspects.cc
  extract.cc
  files.cc
  hierarchy/hierarchy.cc
  hierarchy/json.cc
  hierarchy/ontology.cc
  hierarchy/overview.cc
  hierarchy/text.cc
  hierarchy/tsv.cc
  listing.cc
  logics.cc
  relations.cc
  search.cc
  witness.cc
  wording.cc
)
target_link_libraries(elsat_reports PUBLIC elsat_reasoner PRIVATE nlohmann_json::nlohmann_json)

# The interactive page is compiled in.
foreach(part html css js)
  file(READ explain/page/page.${part} page_${part})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS explain/page/page.${part})
endforeach()
configure_file(explain/page/page_text.h.in generated/page_text.h @ONLY)
target_include_directories(elsat_reports PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
