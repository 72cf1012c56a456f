// Which goals of an automaton follow from a set of axioms that grows and shrinks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "elsat/automata/minimal/minimal_sets.h"

namespace elsat {

// Each question takes time in proportion to what its own axioms add. The goals are the initial
// states, by their positions, and those that need no axiom are left out.
class Consequences {
 public:
  explicit Consequences(const TreeAutomaton& automaton);

  // The goals that follow from these axioms and the admitted ones, ascending.
  std::vector<uint32_t> GoalsFrom(const AxiomSet& axioms);
  bool AnyGoalFrom(const AxiomSet& axioms);

  // Takes the axiom for granted from now on, unless some goal would follow. Returns which it did.
  bool Admit(AxiomId axiom);

 private:
  // Returns whether a goal follows. With `hurry`, it stops at the first.
  bool Suppose(std::span<const AxiomId> axioms, bool hurry);
  void Retract();

  const TreeAutomaton& automaton_;
  absl::flat_hash_map<AxiomId, std::vector<TransitionId>> labelled_;
  Rows<uint32_t> goals_at_;  // by state
  std::vector<bool> derived_;
  std::vector<uint32_t> waiting_;  // by transition, how many axioms and premises it lacks
  // What the last supposition changed.
  std::vector<StateId> new_states_;
  std::vector<TransitionId> counted_;
};

// For each goal, the axioms of its shortest proof among those whose axioms are all `present`. That
// is empty if there is no such proof.
std::vector<AxiomSet> Supports(const TreeAutomaton& automaton,
                               absl::FunctionRef<bool(AxiomId)> present,
                               const Cancellation& cancellation);

}  // namespace elsat
