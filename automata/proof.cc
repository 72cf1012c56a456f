#include "elsat/automata/proof.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/automata/weights.h"

namespace elsat {
namespace {

std::vector<TransitionId> Settle(const TreeAutomaton& automaton,
                                 absl::FunctionRef<bool(StateId)> stop,
                                 absl::FunctionRef<double(const Transition&)> cost) {
  const auto unless_forbidden = [&](const Transition& transition) {
    const double own = cost(transition);
    return own == kForbidden ? std::nullopt : std::optional(own);
  };
  CostWeights costs;
  return BestRuns(automaton, costs, unless_forbidden, stop).transitions;
}

}  // namespace

Proof CheapestProof(const TreeAutomaton& automaton,
                    absl::FunctionRef<double(const Transition&)> cost) {
  const absl::flat_hash_set<StateId> goals(automaton.initial().begin(), automaton.initial().end());
  StateId goal;
  const auto is_goal = [&](StateId state) { return goals.contains(state) && !!(goal = state); };
  const std::vector<TransitionId> best = Settle(automaton, is_goal, cost);
  return ProofOf(automaton, best, goal);
}

std::vector<TransitionId> CheapestTransitions(const TreeAutomaton& automaton,
                                              absl::FunctionRef<double(const Transition&)> cost) {
  return Settle(
      automaton, [](StateId) { return false; }, cost);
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
