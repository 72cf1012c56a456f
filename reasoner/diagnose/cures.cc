// Finds the axioms whose removal ends the goals of faults.h.

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <functional>
#include <map>
#include <queue>
#include <utility>

#include "elsat/automata/weights.h"
#include "elsat/base/check.h"
#include "elsat/reasoner/diagnose/consequences.h"
#include "elsat/reasoner/diagnose/culprits.h"
#include "elsat/reasoner/diagnose/faults.h"

namespace elsat {
namespace {

// Takes the axiom that is in most supports until each has lost one. Returns those, in turn.
std::vector<AxiomId> HitGreedily(const std::vector<AxiomSet>& supports) {
  struct Holders {
    std::vector<size_t> all;
    size_t open = 0;
  };
  absl::flat_hash_map<AxiomId, Holders> holders;
  for (size_t at = 0; at < supports.size(); ++at) {
    for (const AxiomId axiom : supports[at]) holders[axiom].all.push_back(at);
  }
  // A count in the queue may be too high, which is put right when it comes to the top.
  std::priority_queue<std::pair<size_t, AxiomId>> queue;
  for (auto& [axiom, its] : holders) queue.emplace(its.open = its.all.size(), axiom);
  std::vector<AxiomId> chosen;
  std::vector<bool> hit(supports.size());
  while (!queue.empty()) {
    const auto [count, axiom] = queue.top();
    queue.pop();
    const Holders& its = holders.at(axiom);
    if (its.open < count) {
      if (its.open > 0) queue.emplace(its.open, axiom);
      continue;
    }
    chosen.push_back(axiom);
    for (const size_t at : its.all) {
      if (hit[at]) continue;
      hit[at] = true;
      for (const AxiomId member : supports[at]) --holders.at(member).open;
    }
  }
  return chosen;
}

}  // namespace

std::vector<std::optional<AxiomSet>> NeededAxioms(const TreeAutomaton& automaton,
                                                  absl::FunctionRef<bool(AxiomId)> present,
                                                  const Cancellation& cancellation) {
  // A proof unites the axioms of its parts, and alternatives intersect theirs, which leaves the
  // axioms that every proof needs. That is the lattice of access groups upside down.
  AccessWeights sets;
  Dual<AccessWeights> needs{sets};
  const auto itself = [&](AxiomId axiom) {
    return present(axiom) ? NumberSet{axiom.index()} : needs.Zero();
  };
  const auto weights = StateWeights(automaton, needs, itself, cancellation);
  std::vector<std::optional<AxiomSet>> needed;
  for (const StateId goal : automaton.initial()) {
    ELSAT_CHECK(goal);
    const AccessWeights::Value& axioms = weights[goal.index()];
    needed.push_back(axioms ? std::optional(AxiomSet(axioms->begin(), axioms->end()))
                            : std::nullopt);
  }
  return needed;
}

std::vector<Suspect> RankSuspects(const TreeAutomaton& automaton,
                                  const Cancellation& cancellation) {
  std::map<AxiomId, size_t, std::greater<>> cures;
  for (const auto& needed : NeededAxioms(
           automaton, [](AxiomId) { return true; }, cancellation)) {
    for (const AxiomId axiom : needed.value()) ++cures[axiom];
  }
  std::vector<Suspect> suspects;
  for (const auto& [axiom, count] : cures) suspects.push_back({axiom, count});
  std::ranges::stable_sort(suspects, std::ranges::greater(), &Suspect::cures);
  return suspects;
}

// The axiom that cures most on its own goes first, as it hits proofs that are yet unseen too.
AxiomSet FindCure(const TreeAutomaton& automaton, const std::vector<Suspect>& suspects,
                  const Cancellation& cancellation) {
  std::vector<AxiomId> blamed;
  if (!suspects.empty()) blamed.push_back(suspects[0].axiom);
  return CureStartingWith(std::move(blamed), automaton, cancellation);
}

// Hitting the shortest proofs, round after round, tells which axioms are most to blame. Then all
// are admitted, the least blamed first, and the cure is those that cannot be. So it works and is
// minimal after any number of rounds.
AxiomSet CureStartingWith(std::vector<AxiomId> blamed, const TreeAutomaton& automaton,
                          const Cancellation& cancellation) {
  constexpr size_t kMostVisits = 100'000'000;  // of transitions, in all rounds
  absl::flat_hash_set<AxiomId> removed(blamed.begin(), blamed.end());
  const auto present = [&](AxiomId axiom) { return !removed.contains(axiom); };
  for (size_t visits = 0; visits < kMostVisits; visits += automaton.transition_count()) {
    const std::vector<AxiomId> more = HitGreedily(Supports(automaton, present, cancellation));
    if (more.empty()) break;
    blamed.insert(blamed.end(), more.begin(), more.end());
    removed.insert(more.begin(), more.end());
  }

  std::vector<AxiomId> order = automaton.Axioms();
  std::erase_if(order, std::not_fn(present));
  order.insert(order.end(), blamed.rbegin(), blamed.rend());
  Consequences consequences(automaton);
  AxiomSet cure;
  for (const AxiomId axiom : order) {
    cancellation.ThrowIfCancelled();
    if (!consequences.Admit(axiom)) cure.push_back(axiom);
  }
  std::ranges::sort(cure);
  return cure;
}

}  // namespace elsat
