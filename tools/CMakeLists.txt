find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)

elsat_library(tools
  command/log.cc
  command/monitor.cc
  command/options.cc
  command/output.cc
  command/session.cc
  command/tasks/check.cc
  command/tasks/explain.cc
  command/tasks/explanation_writer.cc
  command/tasks/hierarchy.cc
  command/tasks/logic.cc
  command/tasks/program.cc
  command/tasks/question.cc
  command/tasks/verdict.cc
  reports/answers.cc
  reports/explain/drawings.cc
  reports/explain/json.cc
  reports/explain/layout.cc
  reports/explain/prose.cc
  reports/extract.cc
  reports/hierarchy/hierarchy.cc
  reports/hierarchy/json.cc
  reports/hierarchy/ontology.cc
  reports/hierarchy/text.cc
  reports/hierarchy/tsv.cc
  reports/witness.cc
  reports/wording.cc
)
target_compile_definitions(elsat_tools PRIVATE ELSAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(elsat_tools
  PUBLIC elsat_reasoner
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json spdlog::spdlog ZLIB::ZLIB)
# Parsing the arguments takes no time, but optimising that code does.
set_source_files_properties(command/options.cc PROPERTIES COMPILE_OPTIONS -O0)

# The interactive page is compiled in.
foreach(part html css js)
  file(READ reports/explain/page/page.${part} page_${part})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS reports/explain/page/page.${part})
endforeach()
configure_file(reports/explain/page/page_text.h.in generated/page_text.h @ONLY)
target_include_directories(elsat_tools PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

add_executable(elsat command/main.cc)
elsat_configure(elsat)
set_target_properties(elsat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(elsat PRIVATE elsat_tools)

# The allocator is the command's own choice: the library leaves that to its user.
find_package(mimalloc QUIET)
if(mimalloc_FOUND AND NOT ELSAT_SANITIZE)
  target_link_libraries(elsat PRIVATE mimalloc)
  target_compile_definitions(elsat PRIVATE ELSAT_MIMALLOC)
endif()

add_executable(query_benchmark EXCLUDE_FROM_ALL benchmark/queries.cc)
elsat_configure(query_benchmark)
target_link_libraries(query_benchmark PRIVATE elsat_reasoner)
