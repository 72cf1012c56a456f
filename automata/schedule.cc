#include "elsat/automata/schedule.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

#include "elsat/base/components.h"

namespace elsat {
namespace {

constexpr uint32_t kUnseen = UINT32_MAX;

Rows<StateId> PremisesByHead(const TreeAutomaton& automaton) {
  return Rows<StateId>::Group(automaton.state_count(), [&](auto put) {
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      for (const StateId premise : transition.premises) put(transition.head.index(), premise);
    }
  });
}

}  // namespace

Rows<StateId> Components(const TreeAutomaton& automaton) {
  return StrongComponents<StateId>(PremisesByHead(automaton), automaton.initial());
}

void IterateToFixpoint(const TreeAutomaton& automaton, bool bounded,
                       absl::FunctionRef<bool(StateId)> update) {
  const Rows<StateId> components = Components(automaton);
  const std::span<const StateId> order = components.values();
  std::vector<uint32_t> position(automaton.state_count(), kUnseen);
  for (uint32_t at = 0; at < order.size(); ++at) position[order[at].index()] = at;
  const auto user = [&](TransitionId use) {
    return position[automaton.transition(use).head.index()];
  };

  std::priority_queue<uint32_t, std::vector<uint32_t>, std::greater<>> this_round;
  std::vector<uint32_t> next_round;
  std::vector<bool> queued(order.size(), true);
  uint32_t end = 0;
  for (size_t component = 0; component < components.size(); ++component) {
    size_t rounds = 1;
    next_round.clear();
    for (const StateId state : components[component]) {
      rounds += std::ranges::any_of(automaton.UsesOf(state),
                                    [&](TransitionId use) { return user(use) <= end; });
      next_round.push_back(end++);
    }
    for (size_t round = 0; !next_round.empty() && (!bounded || round < rounds); ++round) {
      for (const uint32_t at : next_round) this_round.push(at);
      next_round.clear();
      while (!this_round.empty()) {
        const uint32_t at = this_round.top();
        this_round.pop();
        queued[at] = false;
        if (!update(order[at])) continue;
        for (const TransitionId use : automaton.UsesOf(order[at])) {
          const uint32_t head = user(use);
          if (head >= end || queued[head]) continue;
          queued[head] = true;
          head > at ? this_round.push(head) : next_round.push_back(head);
        }
      }
    }
  }
}

// A topological sort, which never gets to the states on or above a cycle.
std::vector<StateId> StatesWithFinitelyManyRuns(const TreeAutomaton& automaton,
                                                absl::FunctionRef<bool(AxiomId)> present) {
  const std::vector<bool> productive = ProductiveStates(automaton, present);
  const auto is_productive = [&](StateId state) { return productive[state.index()]; };
  std::vector<bool> usable(automaton.transition_count());
  std::vector<size_t> waiting(automaton.state_count());
  for (size_t at = 0; at < usable.size(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    usable[at] = std::ranges::all_of(transition.axioms, present) &&
                 std::ranges::all_of(transition.premises, is_productive);
    if (usable[at]) waiting[transition.head.index()] += transition.premises.size();
  }
  std::vector<StateId> order;
  for (size_t at = 0; at < waiting.size(); ++at) {
    if (productive[at] && waiting[at] == 0) order.emplace_back(at);
  }
  for (size_t next = 0; next < order.size(); ++next) {
    for (const TransitionId use : automaton.UsesOf(order[next])) {
      const StateId head = automaton.transition(use).head;
      if (usable[use.index()] && --waiting[head.index()] == 0) order.push_back(head);
    }
  }
  return order;
}

}  // namespace elsat
