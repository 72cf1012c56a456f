pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)

elsat_library(ontology
  analysis/coverage.cc
  analysis/gaps.cc
  analysis/module.cc
  analysis/signature.cc
  data/datatypes.cc
  data/lexical_forms.cc
  functional/parser.cc
  functional/reader.cc
  functional/writer.cc
  io/bytes.cc
  io/encoding.cc
  io/gzip.cc
  io/iri.cc
  io/scanner.cc
  io/source.cc
  io/syntax.cc
  io/term_batch.cc
  kind.cc
  krss/reader.cc
  load.cc
  manchester/expressions.cc
  manchester/frames.cc
  manchester/query.cc
  manchester/reader.cc
  manchester/renderer.cc
  names.cc
  obo/annotations.cc
  obo/clause.cc
  obo/frames.cc
  obo/ids.cc
  obo/reader.cc
  ontology.cc
  rdf/axioms.cc
  rdf/expressions.cc
  rdf/graph.cc
  rdf/mapping.cc
  rdf/signature.cc
  rdf/triples.cc
  rdf/turtle_feed.cc
  rdf/turtle_reader.cc
  rdf/vocabulary.cc
  rdf/writers.cc
  rdf/xml_reader.cc
  terms.cc
  xml/catalog.cc
  xml/owl_reader.cc
  xml/parser.cc
)
target_link_libraries(elsat_ontology PUBLIC elsat_base)
target_link_libraries(elsat_ontology PRIVATE absl::str_format EXPAT::EXPAT PkgConfig::Serd ZLIB::ZLIB)
target_link_libraries(elsat_ontology PRIVATE absl::time PkgConfig::GMP)
