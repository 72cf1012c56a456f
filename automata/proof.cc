#include "elsat/automata/proof.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace elsat {
namespace {

// Knuth, "A Generalization of Dijkstra's Algorithm". Fills in `best`, cheapest states first,
// up to the first state at which to `stop`, which it returns.
StateId Settle(const TreeAutomaton& automaton, std::vector<TransitionId>& best,
               absl::FunctionRef<bool(StateId)> stop,
               absl::FunctionRef<double(const Transition&)> cost) {
  using Offer = std::pair<double, TransitionId>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  std::vector<double> totals(automaton.transition_count());
  std::vector<size_t> waiting(automaton.transition_count());
  for (size_t at = 0; at < totals.size(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    totals[at] = cost(transition);
    waiting[at] = totals[at] == kForbidden ? SIZE_MAX : transition.premises.size();
    if (waiting[at] == 0) offers.emplace(totals[at], TransitionId(at));
  }
  best.assign(automaton.state_count(), {});
  while (!offers.empty()) {
    const auto [total, id] = offers.top();
    offers.pop();
    const StateId head = automaton.transition(id).head;
    if (best[head.index()]) continue;
    best[head.index()] = id;
    if (stop(head)) return head;
    for (const TransitionId use : automaton.UsesOf(head)) {
      totals[use.index()] += total;
      if (--waiting[use.index()] == 0) offers.emplace(totals[use.index()], use);
    }
  }
  return {};
}

}  // namespace

Proof CheapestProof(const TreeAutomaton& automaton,
                    absl::FunctionRef<double(const Transition&)> cost) {
  const absl::flat_hash_set<StateId> goals(automaton.initial().begin(), automaton.initial().end());
  std::vector<TransitionId> best;
  const StateId goal = Settle(
      automaton, best, [&](StateId state) { return goals.contains(state); }, cost);
  return ProofOf(automaton, best, goal);
}

std::vector<TransitionId> CheapestTransitions(const TreeAutomaton& automaton,
                                              absl::FunctionRef<double(const Transition&)> cost) {
  std::vector<TransitionId> best;
  Settle(
      automaton, best, [](StateId) { return false; }, cost);
  return best;
}

Proof ProofOf(const TreeAutomaton& automaton, const std::vector<TransitionId>& best, StateId root) {
  Proof proof;
  if (!root || !best[root.index()]) return proof;
  absl::flat_hash_set<uint32_t> entered;
  std::vector<std::pair<TransitionId, size_t>> path = {{best[root.index()], 0}};
  while (!path.empty()) {
    auto& [id, next] = path.back();
    const auto premises = automaton.transition(id).premises;
    if (next == premises.size()) {
      proof.push_back(id);
      path.pop_back();
    } else if (const uint32_t premise = premises[next++].index(); entered.insert(premise).second) {
      path.emplace_back(best[premise], 0);
    }
  }
  return proof;
}

std::vector<AxiomId> AxiomsOf(const TreeAutomaton& automaton, const Proof& proof) {
  std::vector<AxiomId> axioms;
  for (const TransitionId id : proof) {
    const auto label = automaton.transition(id).axioms;
    axioms.insert(axioms.end(), label.begin(), label.end());
  }
  SortUnique(axioms);
  return axioms;
}

}  // namespace elsat
