#include "elsat/automata/tree_automaton.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/base/error.h"

namespace elsat {
namespace {

// The part that can be reached from `goals` through states for which `usable` holds.
template <typename Usable>
TrimmedAutomaton ReachablePart(const TreeAutomaton& automaton, std::span<const StateId> goals,
                               Usable usable) {
  absl::flat_hash_map<StateId, StateId> renamed;
  std::vector<StateId> states;
  std::vector<TransitionId> transitions;
  const auto reach = [&](StateId state) {
    if (renamed.try_emplace(state).second) states.push_back(state);
  };
  for (const StateId goal : goals) {
    if (goal && usable(goal)) reach(goal);
  }
  for (size_t next = 0; next < states.size();) {
    for (const TransitionId id : automaton.TransitionsOf(states[next++])) {
      const auto premises = automaton.transition(id).premises;
      if (!std::ranges::all_of(premises, usable)) continue;
      transitions.push_back(id);
      std::ranges::for_each(premises, reach);
    }
  }
  std::ranges::sort(states);
  std::ranges::sort(transitions);

  TreeAutomaton::Builder builder;
  for (const StateId state : states) renamed[state] = builder.AddState();
  std::vector<StateId> premises;
  for (const TransitionId id : transitions) {
    const Transition transition = automaton.transition(id);
    premises.clear();
    for (const StateId premise : transition.premises) premises.push_back(renamed[premise]);
    builder.AddTransition(renamed[transition.head], premises, transition.axioms, transition.rule);
  }
  for (const StateId goal : goals) builder.AddInitial(renamed[goal]);
  return {builder.Build(), std::move(states)};
}

}  // namespace

std::vector<AxiomId> TreeAutomaton::Axioms() const {
  std::vector<AxiomId> axioms(axioms_.values().begin(), axioms_.values().end());
  SortUnique(axioms);
  return axioms;
}

void TreeAutomaton::Builder::AddTransition(StateId head, std::span<const StateId> premises,
                                           std::span<const AxiomId> axioms, RuleId rule) {
  label_.assign(axioms.begin(), axioms.end());
  std::erase(label_, AxiomId());
  automaton_.heads_.push_back(head);
  automaton_.rules_.push_back(rule);
  automaton_.premises_.Add(premises);
  automaton_.axioms_.Add(label_);
}

TreeAutomaton TreeAutomaton::Builder::Build() {
  TreeAutomaton result = std::exchange(automaton_, {});
  const size_t count = std::exchange(state_count_, 0);
  const auto missing = [&](StateId state) { return state.index() >= count; };
  if (std::ranges::any_of(result.heads_, missing) ||
      std::ranges::any_of(result.premises_.values(), missing) ||
      std::ranges::any_of(result.initial_, [&](StateId goal) { return goal && missing(goal); })) {
    throw Error("the automaton uses a state that it does not have");
  }
  result.by_head_ = Rows<TransitionId>::Group(count, [&](auto put) {
    for (size_t at = 0; at < result.heads_.size(); ++at) {
      put(result.heads_[at].index(), TransitionId(at));
    }
  });
  result.uses_ = Rows<TransitionId>::Group(count, [&](auto put) {
    for (size_t at = 0; at < result.heads_.size(); ++at) {
      for (const StateId premise : result.premises_[at]) put(premise.index(), TransitionId(at));
    }
  });
  return result;
}

std::vector<bool> ProductiveStates(const TreeAutomaton& automaton) {
  return ProductiveStates(automaton, [](AxiomId) { return true; });
}

std::vector<bool> ProductiveStates(const TreeAutomaton& automaton,
                                   absl::FunctionRef<bool(AxiomId)> present) {
  std::vector<bool> productive(automaton.state_count());
  std::vector<size_t> waiting(automaton.transition_count());
  std::vector<TransitionId> ready;
  for (size_t at = 0; at < waiting.size(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    const bool enabled = std::ranges::all_of(transition.axioms, present);
    waiting[at] = enabled ? transition.premises.size() : SIZE_MAX;
    if (waiting[at] == 0) ready.emplace_back(at);
  }
  while (!ready.empty()) {
    const StateId head = automaton.transition(ready.back()).head;
    ready.pop_back();
    if (productive[head.index()]) continue;
    productive[head.index()] = true;
    for (const TransitionId use : automaton.UsesOf(head)) {
      if (--waiting[use.index()] == 0) ready.push_back(use);
    }
  }
  return productive;
}

bool IsEmpty(const TreeAutomaton& automaton) {
  const std::vector<bool> productive = ProductiveStates(automaton);
  return std::ranges::none_of(automaton.initial(),
                              [&](StateId goal) { return goal && productive[goal.index()]; });
}

TreeAutomaton Granting(const TreeAutomaton& automaton, absl::FunctionRef<bool(AxiomId)> granted) {
  TreeAutomaton::Builder builder;
  builder.AddStates(automaton.state_count());
  for (const StateId goal : automaton.initial()) builder.AddInitial(goal);
  std::vector<AxiomId> axioms;
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    axioms.assign(transition.axioms.begin(), transition.axioms.end());
    std::erase_if(axioms, granted);
    builder.AddTransition(transition.head, transition.premises, axioms, transition.rule);
  }
  return builder.Build();
}

TrimmedAutomaton Trim(const TreeAutomaton& automaton) {
  const std::vector<bool> productive = ProductiveStates(automaton);
  return ReachablePart(automaton, automaton.initial(),
                       [&](StateId state) { return productive[state.index()]; });
}

TrimmedAutomaton Restrict(const TreeAutomaton& automaton, std::span<const StateId> goals) {
  return ReachablePart(automaton, goals, [](StateId) { return true; });
}

}  // namespace elsat
