find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)

target_sources(elsat_rules PRIVATE
  coverage.cc
  describe.cc
  el.cc
  model.cc
  proofs.cc
  relations.cc
  data/data_ranges.cc
  data/datatypes.cc
  data/lexical_forms.cc
  index/chain_shortcuts.cc
  index/compositions.cc
  index/concept_graph.cc
  index/expressions.cc
  index/keys.cc
  index/restrictions.cc
  index/role_box.cc
  index/translator.cc
)
target_link_libraries(elsat_rules PRIVATE absl::time PkgConfig::GMP)
