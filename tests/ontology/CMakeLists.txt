elsat_tests(ontology
  files_test.cc
  model_test.cc
  names_test.cc
  round_trip_test.cc
  support.cc
  syntaxes_test.cc
)
target_link_libraries(ontology_tests PRIVATE ZLIB::ZLIB)
