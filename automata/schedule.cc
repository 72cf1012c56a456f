#include "elsat/automata/schedule.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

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

// Tarjan's algorithm, with a state stacked when it is left instead of when it is entered.
Rows<StateId> Components(const TreeAutomaton& automaton) {
  struct Visit {
    StateId state;
    uint32_t number;
    size_t left_before;
    size_t next_premise = 0;
  };
  constexpr uint32_t kPlaced = kUnseen - 1;
  const Rows<StateId> premises = PremisesByHead(automaton);
  std::vector<uint32_t> low(automaton.state_count(), kUnseen);
  std::vector<Visit> path;
  std::vector<StateId> left;
  Rows<StateId> components;
  uint32_t entered = 0;
  const auto enter = [&](StateId state) {
    low[state.index()] = entered;
    path.push_back({state, entered++, left.size()});
  };

  for (const StateId goal : automaton.initial()) {
    if (goal && low[goal.index()] == kUnseen) enter(goal);
    while (!path.empty()) {
      Visit& visit = path.back();
      const uint32_t state = visit.state.index();
      if (visit.next_premise < premises[state].size()) {
        const StateId premise = premises[state][visit.next_premise];
        if (low[premise.index()] == kUnseen) {
          enter(premise);
        } else {
          low[state] = std::min(low[state], low[premise.index()]);
          ++visit.next_premise;
        }
        continue;
      }
      left.push_back(visit.state);
      if (low[state] == visit.number) {
        const auto members = std::span(left).subspan(visit.left_before);
        for (const StateId member : members) low[member.index()] = kPlaced;
        components.Add(members);
        left.resize(visit.left_before);
      }
      path.pop_back();
    }
  }
  return components;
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

}  // namespace elsat
