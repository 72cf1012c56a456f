// The landmark cuts of planning (Helmert and Domshlak, "Landmarks, Critical Paths and
// Abstractions"). Take any zone of states around the goal. A run has a lowest state in the zone,
// whose transition has no premise there, so one axiom from each such transition makes a landmark.
// Its axioms then count as spent, and the next zone grows through them.

#include "elsat/automata/minimal/landmarks.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/automata/weights.h"

namespace elsat {
namespace {

constexpr size_t kEffort = 20'000'000;  // in visits of transitions and of their axioms

// Empty if the spent axioms alone make a run.
AxiomSet NextCut(const TreeAutomaton& automaton, const absl::flat_hash_set<AxiomId>& spent,
                 const Cancellation& cancellation) {
  const auto unspent = [&](AxiomId axiom) { return !spent.contains(axiom); };
  CostWeights weights;
  const std::vector<double> costs = StateWeights(automaton, weights, unspent, cancellation);
  const auto cost_of = [&](StateId state) { return costs[state.index()]; };
  const StateId goal = automaton.initial()[0];
  if (cost_of(goal) == 0) return {};

  // Every state of the zone has a cost, so a free transition into it has a premise with one.
  std::vector<StateId> zone = {goal};
  std::vector<bool> in_zone(automaton.state_count());
  in_zone[goal.index()] = true;
  std::vector<Transition> entries;
  for (size_t next = 0; next < zone.size();) {
    for (const TransitionId id : automaton.TransitionsOf(zone[next++])) {
      const Transition transition = automaton.transition(id);
      if (std::ranges::any_of(transition.axioms, unspent)) {
        entries.push_back(transition);
        continue;
      }
      const StateId dearest = *std::ranges::max_element(transition.premises, {}, cost_of);
      if (!in_zone[dearest.index()]) zone.push_back(dearest);
      in_zone[dearest.index()] = true;
    }
  }
  AxiomSet cut;
  for (const Transition& entry : entries) {
    if (std::ranges::none_of(entry.premises, [&](StateId one) { return in_zone[one.index()]; })) {
      cut.push_back(*std::ranges::find_if(entry.axioms, unspent));
    }
  }
  SortUnique(cut);
  return cut;
}

}  // namespace

std::vector<AxiomSet> DisjointLandmarks(const TreeAutomaton& automaton,
                                        const Cancellation& cancellation) {
  const size_t size = automaton.transition_count() + automaton.Axioms().size();
  std::vector<AxiomSet> landmarks;
  absl::flat_hash_set<AxiomId> spent;
  while (landmarks.size() * size < kEffort) {
    AxiomSet cut = NextCut(automaton, spent, cancellation);
    if (cut.empty()) break;
    spent.insert(cut.begin(), cut.end());
    landmarks.push_back(std::move(cut));
  }
  return landmarks;
}

}  // namespace elsat
