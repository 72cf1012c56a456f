pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

elsat_library(ontology
  analysis/axiom_reader.cc
  analysis/coverage.cc
  analysis/data_ranges.cc
  analysis/doubtful_names.cc
  analysis/gaps.cc
  analysis/module.cc
  analysis/role_hierarchy.cc
  analysis/role_paths.cc
  analysis/signature.cc
  analysis/told_parents.cc
  data/datatypes.cc
  data/language.cc
  data/lexical_forms.cc
  data/line.cc
  data/pattern.cc
  data/value_set.cc
  data/value_spaces.cc
  functional/parser.cc
  functional/reader.cc
  functional/writer.cc
  imports/bundle.cc
  imports/locator.cc
  imports/neighbours.cc
  imports/readers.cc
  io/archive.cc
  io/bytes.cc
  io/encoding.cc
  io/folder.cc
  io/gzip.cc
  io/impostors.cc
  io/iri.cc
  io/leniency.cc
  io/reading.cc
  io/libarchive.cc
  io/query_table.cc
  io/scanner.cc
  io/source.cc
  io/syntax.cc
  io/table.cc
  io/term_batch.cc
  kind.cc
  krss/reader.cc
  load.cc
  manchester/expressions.cc
  manchester/frames.cc
  manchester/labels.cc
  manchester/query.cc
  manchester/reader.cc
  manchester/renderer.cc
  manchester/rules.cc
  manchester/writer.cc
  names.cc
  naming/lookup.cc
  naming/search.cc
  naming/wordings.cc
  obo/annotations.cc
  obo/clause.cc
  obo/dialect.cc
  obo/frames.cc
  obo/ids.cc
  obo/lines.cc
  obo/macros.cc
  obo/reader.cc
  obo/slips.cc
  obo/stanzas.cc
  obo/tags.cc
  obo/writer.cc
  obographs/edges.cc
  obographs/json.cc
  obographs/meta.cc
  obographs/meta_writer.cc
  obographs/reader.cc
  obographs/writer.cc
  ontology.cc
  output/order.cc
  output/outline.cc
  output/printer.cc
  rdf/axioms.cc
  rdf/expressions.cc
  rdf/graph.cc
  rdf/mapping.cc
  rdf/rules.cc
  rdf/signature.cc
  rdf/triples.cc
  rdf/turtle_lexer.cc
  rdf/turtle_reader.cc
  rdf/turtle_writer.cc
  rdf/vocabulary.cc
  rdf/xml_grammar.cc
  rdf/xml_names.cc
  rdf/xml_reader.cc
  rdf/xml_writer.cc
  rf2/concepts.cc
  rf2/descriptions.cc
  rf2/files.cc
  rf2/release.cc
  rf2/rows.cc
  terms.cc
  typed/axioms.cc
  typed/sentences.cc
  write.cc
  xml/canonical.cc
  xml/catalog.cc
  xml/escape.cc
  xml/owl_reader.cc
  xml/owl_writer.cc
  xml/parser.cc
  xml/plain.cc
)
target_link_libraries(elsat_ontology PUBLIC elsat_base)
target_link_libraries(elsat_ontology PRIVATE absl::str_format EXPAT::EXPAT ZLIB::ZLIB)
target_link_libraries(elsat_ontology PRIVATE absl::time PkgConfig::GMP PkgConfig::UTF8PROC)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # By default GCC stops inlining early in a large unit, even comparisons with a short literal.
  target_compile_options(elsat_ontology PRIVATE --param=inline-unit-growth=300)
endif()

# libarchive is loaded when it is needed, so only its headers are used here.
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
target_include_directories(elsat_ontology SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
target_link_libraries(elsat_ontology PRIVATE nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
