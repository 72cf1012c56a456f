// The smallest run of an automaton, which for a derivation automaton is the smallest proof.
#pragma once

#include <absl/functional/function_ref.h>

#include <limits>
#include <vector>

#include "elsat/automata/tree_automaton.h"

namespace elsat {

// A run with equal subtrees shared: one transition for each of its states, premises before heads
// and from left to right, so the root is last.
using Proof = std::vector<TransitionId>;

inline constexpr double kForbidden = std::numeric_limits<double>::infinity();

// The run from an initial state with the least sum of costs, counted as a tree, or an empty one if
// there is none. A cost is not negative, and kForbidden rules a transition out.
Proof CheapestProof(const TreeAutomaton& automaton,
                    absl::FunctionRef<double(const Transition&)> cost);

// For each state, the first transition of its cheapest run, or none.
std::vector<TransitionId> CheapestTransitions(const TreeAutomaton& automaton,
                                              absl::FunctionRef<double(const Transition&)> cost);
// The run from `root` that takes those transitions.
Proof ProofOf(const TreeAutomaton& automaton, const std::vector<TransitionId>& best, StateId root);

// Ascending.
std::vector<AxiomId> AxiomsOf(const TreeAutomaton& automaton, const Proof& proof);

}  // namespace elsat
