elsat_library(ontology
  functional/parser.cc
  functional/reader.cc
  functional/writer.cc
  io/bytes.cc
  io/encoding.cc
  io/gzip.cc
  io/iri.cc
  io/scanner.cc
  io/source.cc
  io/term_batch.cc
  kind.cc
  load.cc
  manchester/expressions.cc
  manchester/query.cc
  manchester/renderer.cc
  names.cc
  ontology.cc
  terms.cc
)
target_link_libraries(elsat_ontology PUBLIC elsat_base)
target_link_libraries(elsat_ontology PRIVATE absl::str_format ZLIB::ZLIB)
