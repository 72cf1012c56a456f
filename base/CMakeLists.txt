elsat_library(base cancellation.cc check.cc container.cc error.cc id_table.cc printable.cc workers.cc)
target_link_libraries(elsat_base
  PUBLIC absl::flat_hash_map absl::flat_hash_set absl::function_ref absl::inlined_vector
         absl::strings Threads::Threads
  PRIVATE TBB::tbb)
