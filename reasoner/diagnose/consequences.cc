#include "elsat/reasoner/diagnose/consequences.h"

#include <algorithm>

#include "elsat/automata/proof.h"
#include "elsat/base/check.h"

namespace elsat {

Consequences::Consequences(const TreeAutomaton& automaton)
    : automaton_(automaton), derived_(ProductiveStates(automaton, [](AxiomId) { return false; })) {
  const auto missing = [&](StateId premise) { return !derived_[premise.index()]; };
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    for (const AxiomId axiom : transition.axioms) labelled_[axiom].emplace_back(at);
    waiting_.push_back(transition.axioms.size() +
                       std::ranges::count_if(transition.premises, missing));
  }
  goals_at_ = Rows<uint32_t>::Group(automaton.state_count(), [&](auto put) {
    for (uint32_t goal = 0; goal < automaton.initial().size(); ++goal) {
      ELSAT_CHECK(automaton.initial()[goal]);
      put(automaton.initial()[goal].index(), goal);
    }
  });
}

bool Consequences::Suppose(std::span<const AxiomId> axioms, bool hurry) {
  new_states_.clear();
  counted_.clear();
  bool follows = false;
  const auto count = [&](std::span<const TransitionId> transitions) {
    counted_.insert(counted_.end(), transitions.begin(), transitions.end());
    for (const TransitionId id : transitions) {
      if (--waiting_[id.index()] > 0) continue;
      const StateId head = automaton_.transition(id).head;
      if (derived_[head.index()]) continue;
      derived_[head.index()] = true;
      new_states_.push_back(head);
      follows |= !goals_at_[head.index()].empty();
    }
  };
  for (const AxiomId axiom : axioms) count(labelled_[axiom]);
  for (size_t next = 0; next < new_states_.size() && !(hurry && follows);) {
    count(automaton_.UsesOf(new_states_[next++]));
  }
  return follows;
}

void Consequences::Retract() {
  for (const TransitionId id : counted_) ++waiting_[id.index()];
  for (const StateId state : new_states_) derived_[state.index()] = false;
}

std::vector<uint32_t> Consequences::GoalsFrom(const AxiomSet& axioms) {
  Suppose(axioms, /*hurry=*/false);
  std::vector<uint32_t> goals;
  for (const StateId state : new_states_) {
    for (const uint32_t goal : goals_at_[state.index()]) goals.push_back(goal);
  }
  Retract();
  std::ranges::sort(goals);
  return goals;
}

bool Consequences::AnyGoalFrom(const AxiomSet& axioms) {
  const bool follows = Suppose(axioms, /*hurry=*/true);
  Retract();
  return follows;
}

bool Consequences::Admit(AxiomId axiom) {
  const bool follows = Suppose({&axiom, 1}, /*hurry=*/true);
  if (follows) Retract();
  return !follows;
}

std::vector<AxiomSet> Supports(const TreeAutomaton& automaton,
                               absl::FunctionRef<bool(AxiomId)> present,
                               const Cancellation& cancellation) {
  const std::vector<TransitionId> best = CheapestTransitions(automaton, [&](const Transition& one) {
    cancellation.ThrowIfCancelled();
    return std::ranges::all_of(one.axioms, present) ? one.axioms.size() : kForbidden;
  });
  std::vector<AxiomSet> supports;
  for (const StateId goal : automaton.initial()) {
    cancellation.ThrowIfCancelled();
    supports.push_back(AxiomsOf(automaton, ProofOf(automaton, best, goal)));
  }
  return supports;
}

}  // namespace elsat
