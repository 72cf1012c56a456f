// The fully enriched automaton that accepts the forest models of a program (Feier and Eiter,
// "Reasoning with Forest Logic Programs Using Fully Enriched Automata").
//
// A node is labelled with its unary predicates, its constant if it is one, ↑f·c for f(node, c), ↓f
// for f(parent, node), and its number among its siblings. The paper has one automaton for each
// labelling θ of the roots; this is their union, which reads θ off the roots by root moves.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "elsat/automata/looping/enriched.h"
#include "elsat/rules/search/folp/answer_set.h"

namespace elsat::folp {

class ProgramAutomaton {
 public:
  static constexpr size_t kMaxSize = 1'000'000;  // of the parts of formulas, and of a forest

  // Without a predicate, it accepts all forest models. Throws Undecided past the limit.
  ProgramAutomaton(const Program& program, Predicate wanted, const Cancellation& cancellation);

  const EnrichedAutomaton& automaton() const { return automaton_; }

  // No value if the forest is infinite or past the limit.
  std::optional<std::vector<ForestNode>> ForestOf(const AnswerSet& answer) const;

 private:
  class Builder;

  const Program& program_;
  EnrichedAutomaton automaton_;
  std::map<std::string, uint32_t> propositions_;
};

}  // namespace elsat::folp
