// Takes out of an automaton all that involves no choice, before the hard questions are put to it.
#pragma once

#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

// A set of axioms makes the original automaton non-empty exactly when it has all of `necessary`
// and makes `choices` non-empty.
struct Simplified {
  // Ascending. None of them labels a transition of `choices`.
  std::vector<AxiomId> necessary;
  // Trimmed, with one initial state, which is no premise. Each transition's premises and axioms
  // are ascending and without repeats. Its rules are "none".
  TreeAutomaton choices;
};

// Takes about linear time. Most consequences have just one justification, and this finds it.
Simplified Simplify(const TreeAutomaton& automaton, const Cancellation& cancellation);

}  // namespace elsat
