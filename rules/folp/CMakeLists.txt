target_sources(elsat_rules PRIVATE
  answer_set.cc
  automaton.cc
  hybrid.cc
  hybrid_writer.cc
  program.cc
  reader.cc
  search/derivations.cc
  search/emptiness.cc
  search/expander.cc
  search/grounding.cc
)
