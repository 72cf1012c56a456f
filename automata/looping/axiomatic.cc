#include "elsat/automata/looping/axiomatic.h"

#include <algorithm>

namespace elsat {

std::vector<bool> LiveStates(const TreeAutomaton& looping,
                             absl::FunctionRef<bool(AxiomId)> present) {
  std::vector<bool> usable(looping.transition_count());
  std::vector<size_t> left(looping.state_count());
  for (size_t at = 0; at < usable.size(); ++at) {
    const Transition transition = looping.transition(TransitionId(at));
    usable[at] = std::ranges::none_of(transition.axioms, present);
    if (usable[at]) ++left[transition.head.index()];
  }
  std::vector<StateId> dead;
  for (size_t state = 0; state < left.size(); ++state) {
    if (left[state] == 0) dead.emplace_back(state);
  }
  std::vector<bool> live(left.size(), true);
  for (size_t next = 0; next < dead.size(); ++next) {
    live[dead[next].index()] = false;
    for (const TransitionId use : looping.UsesOf(dead[next])) {
      if (!usable[use.index()]) continue;
      usable[use.index()] = false;
      const StateId head = looping.transition(use).head;
      if (--left[head.index()] == 0) dead.push_back(head);
    }
  }
  return live;
}

bool HasLoopingRun(const TreeAutomaton& looping, absl::FunctionRef<bool(AxiomId)> present) {
  const std::vector<bool> live = LiveStates(looping, present);
  return std::ranges::any_of(looping.initial(), [&](StateId s) { return s && live[s.index()]; });
}

TreeAutomaton InduceWeighted(const TreeAutomaton& looping, const RestrictingFunctions& restrictions,
                             RuleId start) {
  std::vector<AxiomId> violated;
  const auto violations = [&](auto allows, auto subject) -> std::span<const AxiomId> {
    violated.clear();
    for (const AxiomId axiom : restrictions.axioms) {
      if (!allows(axiom, subject)) violated.push_back(axiom);
    }
    return violated;
  };
  TreeAutomaton::Builder builder;
  builder.AddStates(looping.state_count());
  for (size_t at = 0; at < looping.transition_count(); ++at) {
    const Transition old = looping.transition(TransitionId(at));
    builder.AddTransition(old.head, old.premises,
                          violations(restrictions.allows_transition, TransitionId(at)), old.rule);
  }
  const StateId root = builder.AddState();
  builder.AddInitial(root);
  for (const StateId& initial : looping.initial()) {
    if (!initial) continue;
    builder.AddTransition(root, {&initial, 1}, violations(restrictions.allows_initial, initial),
                          start);
  }
  return builder.Build();
}

TreeAutomaton Refutations(const TreeAutomaton& looping) {
  constexpr RuleId kRule{0};
  TreeAutomaton::Builder builder;
  builder.AddStates(looping.state_count());
  for (size_t state = 0; state < looping.state_count(); ++state) {
    std::vector<StateId> failures;
    for (const TransitionId id : looping.TransitionsOf(StateId(state))) {
      const Transition transition = looping.transition(id);
      if (transition.axioms.empty() && transition.premises.size() == 1) {
        failures.push_back(transition.premises[0]);
        continue;
      }
      const StateId fails = failures.emplace_back(builder.AddState());
      for (const AxiomId& axiom : transition.axioms) {
        builder.AddTransition(fails, {}, {&axiom, 1}, kRule);
      }
      for (const StateId& successor : transition.premises) {
        builder.AddTransition(fails, {&successor, 1}, {}, kRule);
      }
    }
    SortUnique(failures);
    builder.AddTransition(StateId(state), failures, {}, kRule);
  }
  std::vector<StateId> initial(looping.initial().begin(), looping.initial().end());
  std::erase(initial, StateId());
  const StateId goal = builder.AddState();
  builder.AddInitial(goal);
  builder.AddTransition(goal, initial, {}, kRule);
  return Trim(builder.Build()).automaton;
}

}  // namespace elsat
