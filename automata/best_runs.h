// The best run from each state: Knuth, "A Generalization of Dijkstra's Algorithm".
//
// A product is never better than a factor. So the best offer that is still open cannot be beaten by
// any run that builds on the others, and its state is settled.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "elsat/automata/tree_automaton.h"

namespace elsat {

template <typename Value>
struct SettledStates {
  std::vector<Value> weights;             // Zero() for a state without a run
  std::vector<TransitionId> transitions;  // the first of its best run, or none
};

// `order` has Zero, Times and Better. `weight_of` gives a transition's own weight, or no value to
// rule it out. The best states are settled first, up to the first at which to `stop`.
template <typename Order>
SettledStates<typename Order::Value> BestRuns(
    const TreeAutomaton& automaton, Order& order, auto weight_of,
    absl::FunctionRef<bool(StateId)> stop = [](StateId) { return false; }) {
  using Value = typename Order::Value;
  using Offer = std::pair<Value, TransitionId>;
  const auto later = [&](const Offer& a, const Offer& b) {
    if (order.Better(b.first, a.first)) return true;
    return !order.Better(a.first, b.first) && b.second < a.second;
  };
  std::priority_queue<Offer, std::vector<Offer>, decltype(later)> offers(later);
  std::vector<Value> totals(automaton.transition_count(), order.Zero());
  std::vector<size_t> waiting(automaton.transition_count(), SIZE_MAX);
  for (size_t at = 0; at < totals.size(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    std::optional<Value> own = weight_of(transition);
    if (!own) continue;
    totals[at] = std::move(*own);
    waiting[at] = transition.premises.size();
    if (waiting[at] == 0) offers.emplace(totals[at], TransitionId(at));
  }
  SettledStates<Value> best{std::vector<Value>(automaton.state_count(), order.Zero()),
                            std::vector<TransitionId>(automaton.state_count())};
  while (!offers.empty()) {
    const auto [total, id] = offers.top();
    offers.pop();
    const StateId head = automaton.transition(id).head;
    if (best.transitions[head.index()]) continue;
    best.transitions[head.index()] = id;
    best.weights[head.index()] = total;
    if (stop(head)) break;
    for (const TransitionId use : automaton.UsesOf(head)) {
      totals[use.index()] = order.Times(totals[use.index()], total);
      if (--waiting[use.index()] == 0) offers.emplace(totals[use.index()], use);
    }
  }
  return best;
}

}  // namespace elsat
