elsat_tests(ontology
  files_test.cc
  imports_test.cc
  model_test.cc
  names_test.cc
  obo_test.cc
  rdf_test.cc
  obographs_test.cc
  rf2_test.cc
  round_trip_test.cc
  slips_test.cc
  support.cc
  syntaxes_test.cc
  writing_test.cc
  table_test.cc
)
target_link_libraries(ontology_tests PRIVATE ZLIB::ZLIB)
