// Looping tree automata, and axiomatic ones with restricting functions (Baader and Peñaloza,
// "Automata-Based Axiom Pinpointing"; Peñaloza, "Semiring Provenance in Expressive Description
// Logics").
//
// A looping automaton is a TreeAutomaton whose runs may be infinite, and its consequence is that it
// has none. Its transitions are labelled with the axioms that they violate, so a transition may be
// taken when all of those are absent.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "elsat/automata/behaviour.h"

namespace elsat {

// For each state, whether the subautomaton for the axioms that are present has a run from it. Takes
// linear time.
std::vector<bool> LiveStates(const TreeAutomaton& looping,
                             absl::FunctionRef<bool(AxiomId)> present);
// Whether it has one from some initial state.
bool HasLoopingRun(const TreeAutomaton& looping, absl::FunctionRef<bool(AxiomId)> present);

struct RestrictingFunctions {
  std::span<const AxiomId> axioms;
  absl::FunctionRef<bool(AxiomId, TransitionId)> allows_transition;
  absl::FunctionRef<bool(AxiomId, StateId)> allows_initial;
};

// Labels the transitions with what they violate. The only initial state of the result is a new last
// one, whose transitions have the rule `start` and lead to the old initial states.
TreeAutomaton InduceWeighted(const TreeAutomaton& looping, const RestrictingFunctions& restrictions,
                             RuleId start);

// The weight of the consequence: the product, over all runs, of the sum of what the run violates.
template <Lattice W>
typename W::Value Provenance(const TreeAutomaton& looping, W& lattice,
                             const AxiomWeights<W>& weight_of,
                             const Cancellation& cancellation = {}) {
  Dual<W> dual{lattice};
  return LoopingBehaviour(looping, dual, weight_of, cancellation);
}

// The dual automaton on finite trees, trimmed, whose runs show that there is no looping run: a
// state fails if all its transitions do, and a transition by an axiom or by a successor. Its
// behaviour is the provenance, so all that explains derivations applies to it.
TreeAutomaton Refutations(const TreeAutomaton& looping);

}  // namespace elsat
