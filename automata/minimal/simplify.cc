#include "elsat/automata/minimal/simplify.h"

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

// Joins the initial states under a fresh one, and trims.
TreeAutomaton WithOneGoal(const TreeAutomaton& automaton) {
  TreeAutomaton::Builder builder;
  builder.AddStates(automaton.state_count());
  const StateId goal = builder.AddState();
  builder.AddInitial(goal);
  for (const StateId& initial : automaton.initial()) {
    if (initial) builder.AddTransition(goal, {&initial, 1}, {}, {});
  }
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    builder.AddTransition(transition.head, transition.premises, transition.axioms, {});
  }
  return Trim(builder.Build()).automaton;
}

// Drops the `given` axioms from all labels, and then the premises that need no axiom. Also drops
// the `useless` transitions, and those that have their head as a premise.
TreeAutomaton Assume(const TreeAutomaton& automaton, const std::vector<AxiomId>& given,
                     const std::vector<bool>& useless) {
  const auto is_given = [&](AxiomId axiom) { return std::ranges::binary_search(given, axiom); };
  const std::vector<bool> free = ProductiveStates(automaton, is_given);
  const auto is_free = [&](StateId state) { return free[state.index()]; };

  TreeAutomaton::Builder builder;
  builder.AddStates(automaton.state_count());
  const StateId goal = automaton.initial()[0];
  builder.AddInitial(goal);
  if (is_free(goal)) builder.AddTransition(goal, {}, {}, {});
  std::vector<StateId> premises;
  std::vector<AxiomId> axioms;
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    if (useless[at] || is_free(transition.head)) continue;
    premises.assign(transition.premises.begin(), transition.premises.end());
    if (std::ranges::count(premises, transition.head) > 0) continue;
    axioms.assign(transition.axioms.begin(), transition.axioms.end());
    std::erase_if(premises, is_free);
    std::erase_if(axioms, is_given);
    builder.AddTransition(transition.head, premises, axioms, {});
  }
  return Trim(builder.Build()).automaton;
}

// Walks down from the goal for as long as a state has just one transition that does not lead back
// to a state on the path. Every proof without circles takes these transitions, so their axioms are
// necessary, and those that lead back are useless.
std::vector<AxiomId> FollowForcedTransitions(const TreeAutomaton& automaton,
                                             std::vector<bool>& useless) {
  std::vector<AxiomId> necessary;
  std::vector<bool> seen(automaton.state_count());
  std::vector<bool> on_path(automaton.state_count());
  std::vector<StateId> pending = {automaton.initial()[0]};
  while (!pending.empty()) {
    const StateId state = pending.back();
    if (seen[state.index()]) {
      on_path[state.index()] = false;
      pending.pop_back();
      continue;
    }
    seen[state.index()] = on_path[state.index()] = true;
    size_t usable = 0;
    Transition last;
    for (const TransitionId id : automaton.TransitionsOf(state)) {
      const Transition transition = automaton.transition(id);
      useless[id.index()] = std::ranges::any_of(
          transition.premises, [&](StateId premise) { return on_path[premise.index()]; });
      if (useless[id.index()]) continue;
      ++usable;
      last = transition;
    }
    if (usable != 1) continue;
    necessary.insert(necessary.end(), last.axioms.begin(), last.axioms.end());
    pending.insert(pending.end(), last.premises.begin(), last.premises.end());
  }
  SortUnique(necessary);
  return necessary;
}

// Merges each state that has one transition and one use into that use. Sets that are built along
// a chain of such states would otherwise take quadratic time.
TreeAutomaton InlineChains(const TreeAutomaton& automaton) {
  const auto is_link = [&](StateId state) {
    return automaton.TransitionsOf(state).size() == 1 && automaton.UsesOf(state).size() == 1;
  };
  TreeAutomaton::Builder builder;
  builder.AddStates(automaton.state_count());
  builder.AddInitial(automaton.initial()[0]);
  std::vector<TransitionId> pending;
  std::vector<StateId> premises;
  std::vector<AxiomId> axioms;
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const StateId head = automaton.transition(TransitionId(at)).head;
    if (is_link(head)) continue;
    premises.clear();
    axioms.clear();
    for (pending.emplace_back(at); !pending.empty();) {
      const Transition part = automaton.transition(pending.back());
      pending.pop_back();
      axioms.insert(axioms.end(), part.axioms.begin(), part.axioms.end());
      for (const StateId premise : part.premises) {
        is_link(premise) ? pending.push_back(automaton.TransitionsOf(premise)[0])
                         : premises.push_back(premise);
      }
    }
    SortUnique(premises);
    SortUnique(axioms);
    if (!std::ranges::binary_search(premises, head)) {
      builder.AddTransition(head, premises, axioms, {});
    }
  }
  return Trim(builder.Build()).automaton;
}

}  // namespace

Simplified Simplify(const TreeAutomaton& automaton, const Cancellation& cancellation) {
  cancellation.ThrowIfCancelled();
  TreeAutomaton choices = WithOneGoal(automaton);
  if (!choices.initial()[0]) return {{}, std::move(choices)};
  cancellation.ThrowIfCancelled();
  choices = Assume(choices, {}, std::vector<bool>(choices.transition_count()));
  std::vector<bool> useless(choices.transition_count());
  std::vector<AxiomId> necessary = FollowForcedTransitions(choices, useless);
  cancellation.ThrowIfCancelled();
  choices = Assume(choices, necessary, useless);
  cancellation.ThrowIfCancelled();
  choices = InlineChains(choices);
  return {std::move(necessary), std::move(choices)};
}

}  // namespace elsat
