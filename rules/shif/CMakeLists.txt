target_sources(elsat_rules PRIVATE
  coverage.cc
  prover.cc
  shif.cc
  explicit/hintikka.cc
  explicit/logic.cc
  knowledge/concepts.cc
  knowledge/knowledge.cc
  knowledge/roles.cc
  knowledge/translator.cc
  search/drawing.cc
  search/labeller.cc
  search/neighbours.cc
  search/search.cc
)
