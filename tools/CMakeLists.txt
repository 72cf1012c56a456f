find_package(CLI11 REQUIRED)

elsat_library(tools
  command/log.cc
  command/monitor.cc
  command/options.cc
  command/output.cc
  command/session.cc
  command/tasks/check.cc
  command/tasks/convert.cc
  command/tasks/diff.cc
  command/tasks/explain.cc
  command/tasks/hierarchy.cc
  command/tasks/logics.cc
  command/tasks/question.cc
  command/tasks/relations.cc
  command/tasks/release.cc
  command/tasks/search.cc
  command/tasks/verdict.cc
  command/trust.cc
)
target_compile_definitions(elsat_tools PRIVATE ELSAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(elsat_tools
  PUBLIC elsat_reports
  PRIVATE CLI11::CLI11 ZLIB::ZLIB)
# Parsing the arguments takes no time, but optimising that code does. Without any, the linker
# would take its slow copies of std::string's members for the whole program.
set_source_files_properties(command/options.cc PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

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

add_subdirectory(standalone)

add_executable(query_benchmark EXCLUDE_FROM_ALL benchmark/queries.cc)
add_executable(edit_benchmark EXCLUDE_FROM_ALL benchmark/edits.cc)
foreach(benchmark query_benchmark edit_benchmark)
  elsat_configure(${benchmark})
  target_link_libraries(${benchmark} PRIVATE elsat_reasoner)
endforeach()
