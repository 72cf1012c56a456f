// The order in which a fixpoint over the states of an automaton is computed.
#pragma once

#include <absl/functional/function_ref.h>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/rows.h"

namespace elsat {

// The strongly connected components that the initial states reach, premises before heads. The
// states of each are in depth-first postorder, so few of them come before one of their premises.
Rows<StateId> Components(const TreeAutomaton& automaton);

// Calls `update` on each reachable state, component by component, and again after an update of one
// of its premises has returned true for "changed".
//
// A component is swept in rounds. Call a state a feedback state if it is a premise of itself or of
// an earlier state. One round follows a branch of a run up to the next feedback state, so with f of
// those, f + 1 rounds cover every run that repeats no state along a branch. `bounded` stops there.
void IterateToFixpoint(const TreeAutomaton& automaton, bool bounded,
                       absl::FunctionRef<bool(StateId)> update);

// The states that have some run with the axioms that are present, but not infinitely many. The
// premises of those runs come before their heads.
std::vector<StateId> StatesWithFinitelyManyRuns(const TreeAutomaton& automaton,
                                                absl::FunctionRef<bool(AxiomId)> present);

}  // namespace elsat
