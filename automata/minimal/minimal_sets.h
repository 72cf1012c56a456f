// Justifications and repairs, streamed smallest first.
//
// Sets of one size come in an order that depends only on the automaton. A cancelled search throws
// Undecided; what it has handed over by then is right.
#pragma once

#include <absl/functional/function_ref.h>

#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

// Ascending and without repeats.
using AxiomSet = std::vector<AxiomId>;

// Returns whether the search is to go on.
using SetVisitor = absl::FunctionRef<bool(const AxiomSet&)>;

// The minimal sets of axioms under which the automaton is not empty.
void ForEachJustification(const TreeAutomaton& automaton, SetVisitor visit,
                          const Cancellation& cancellation = {});

// The same, but it gives up once `effort` is spent, and then returns false. It deducts what it has
// used, alike in every run. A unit is about the cost of looking at one transition.
bool ForEachJustificationWithin(size_t& effort, const TreeAutomaton& automaton, SetVisitor visit,
                                const Cancellation& cancellation = {});

// The minimal sets of axioms without which it is empty. If it is empty already, that is just the
// empty set.
void ForEachRepair(const TreeAutomaton& automaton, SetVisitor visit,
                   const Cancellation& cancellation = {});

}  // namespace elsat
