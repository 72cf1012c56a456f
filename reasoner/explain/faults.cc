#include "elsat/reasoner/explain/faults.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "elsat/automata/proof.h"
#include "elsat/automata/weights.h"

namespace elsat {
namespace {

using Removed = absl::flat_hash_set<AxiomId>;

// Finds the goals that follow from a few axioms, in time that depends only on what these derive.
class Consequences {
 public:
  explicit Consequences(const TreeAutomaton& automaton)
      : automaton_(automaton),
        derived_(ProductiveStates(automaton, [](AxiomId) { return false; })) {
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      for (const AxiomId axiom : transition.axioms) labelled_[axiom].emplace_back(at);
      const auto missing = [&](StateId premise) { return !derived_[premise.index()]; };
      waiting_.push_back(transition.axioms.size() +
                         std::ranges::count_if(transition.premises, missing));
    }
    for (uint32_t goal = 0; goal < automaton.initial().size(); ++goal) {
      goals_at_[automaton.initial()[goal]].push_back(goal);
    }
  }

  // Leaves out the goals that need no axiom.
  std::vector<uint32_t> GoalsFrom(const AxiomSet& axioms) {
    std::vector<TransitionId> touched;
    std::vector<StateId> states;
    for (const AxiomId axiom : axioms) {
      touched.insert(touched.end(), labelled_[axiom].begin(), labelled_[axiom].end());
    }
    for (size_t next = 0; next < touched.size(); ++next) {
      const StateId head = automaton_.transition(touched[next]).head;
      if (--waiting_[touched[next].index()] > 0 || derived_[head.index()]) continue;
      derived_[head.index()] = true;
      states.push_back(head);
      const auto uses = automaton_.UsesOf(head);
      touched.insert(touched.end(), uses.begin(), uses.end());
    }
    for (const TransitionId id : touched) ++waiting_[id.index()];
    std::vector<uint32_t> goals;
    for (const StateId state : states) {
      derived_[state.index()] = false;
      if (const auto found = goals_at_.find(state); found != goals_at_.end()) {
        goals.insert(goals.end(), found->second.begin(), found->second.end());
      }
    }
    std::ranges::sort(goals);
    return goals;
  }

 private:
  const TreeAutomaton& automaton_;
  std::vector<bool> derived_;
  std::vector<size_t> waiting_;
  absl::flat_hash_map<AxiomId, std::vector<TransitionId>> labelled_;
  absl::flat_hash_map<StateId, std::vector<uint32_t>> goals_at_;
};

TreeAutomaton AutomatonOfGoal(const TreeAutomaton& automaton, size_t goal) {
  return Restrict(automaton, automaton.initial().subspan(goal, 1)).automaton;
}

// For each goal, the axioms of its shortest proof that avoids `removed`; none if there is no such.
std::vector<AxiomSet> Supports(const TreeAutomaton& automaton, const Removed& removed,
                               const Cancellation& cancellation) {
  const std::vector<TransitionId> best = CheapestTransitions(automaton, [&](const Transition& one) {
    const auto gone = [&](AxiomId axiom) { return removed.contains(axiom); };
    return std::ranges::any_of(one.axioms, gone) ? kForbidden : one.axioms.size();
  });
  std::vector<AxiomSet> supports;
  for (const StateId goal : automaton.initial()) {
    cancellation.ThrowIfCancelled();
    supports.push_back(AxiomsOf(automaton, ProofOf(automaton, best, goal)));
  }
  return supports;
}

// Marks the goals that follow from the faults. Returns whether it saw all faults.
bool MarkRoots(const TreeAutomaton& automaton, Consequences& consequences,
               std::vector<Faults::Goal>& goals, const Cancellation& cancellation) {
  std::vector<StateId> open;
  for (size_t goal = 0; goal < goals.size(); ++goal) {
    if (!goals[goal].root) open.push_back(automaton.initial()[goal]);
  }
  // The search ends after this many faults in a row that show no new root.
  constexpr size_t kPatience = 2000;
  size_t idle = 0;
  size_t unmarked = open.size();
  const auto mark = [&](const AxiomSet& fault) {
    ++idle;
    for (const uint32_t goal : consequences.GoalsFrom(fault)) {
      if (goals[goal].root) continue;
      goals[goal] = {true, fault};
      --unmarked;
      idle = 0;
    }
    return unmarked > 0 && idle < kPatience;
  };
  ForEachJustification(Restrict(automaton, open).automaton, mark, cancellation);
  return idle < kPatience;
}

// Removes the axiom that is in most supports until each has lost one. Returns those, in turn.
std::vector<AxiomId> HitGreedily(const std::vector<AxiomSet>& supports,
                                 const Cancellation& cancellation) {
  std::map<AxiomId, std::vector<size_t>, std::greater<>> holders;
  for (size_t at = 0; at < supports.size(); ++at) {
    for (const AxiomId axiom : supports[at]) holders[axiom].push_back(at);
  }
  std::vector<AxiomId> chosen;
  std::vector<bool> hit(supports.size());
  while (!holders.empty()) {
    cancellation.ThrowIfCancelled();
    const auto most = std::ranges::max_element(
        holders, {}, [](const auto& entry) { return entry.second.size(); });
    chosen.push_back(most->first);
    for (const size_t at : most->second) hit[at] = true;
    for (auto& [axiom, open] : holders)
      std::erase_if(open, [&](size_t at) -> bool { return hit[at]; });
    std::erase_if(holders, [](const auto& entry) { return entry.second.empty(); });
  }
  return chosen;
}

}  // namespace

Faults FindFaults(const TreeAutomaton& automaton, const Cancellation& cancellation) {
  const std::vector<AxiomSet> supports = Supports(automaton, {}, cancellation);
  Faults faults{std::vector<Faults::Goal>(supports.size())};
  std::vector<Faults::Goal>& goals = faults.goals;
  // A goal that needs no axiom is a root on its own; its empty fault would hide all others.
  for (size_t goal = 0; goal < goals.size(); ++goal) goals[goal].root = supports[goal].empty();
  Consequences consequences(automaton);
  faults.exact = MarkRoots(automaton, consequences, goals, cancellation);

  std::vector<uint32_t> others;
  for (uint32_t goal = 0; goal < goals.size(); ++goal) {
    if (!goals[goal].root) others.push_back(goal);
  }
  std::ranges::stable_sort(others, {}, [&](uint32_t goal) { return supports[goal].size(); });
  for (const uint32_t goal : others) {
    cancellation.ThrowIfCancelled();
    std::vector<uint32_t>& roots = goals[goal].roots = consequences.GoalsFrom(supports[goal]);
    std::erase_if(roots, [&](uint32_t other) { return !goals[other].root; });
    if (!roots.empty()) continue;
    // Its fault was among those that were not listed.
    const auto take = [&](const AxiomSet& justification) {
      goals[goal] = {true, justification};
      return false;
    };
    ForEachJustification(AutomatonOfGoal(automaton, goal), take, cancellation);
  }
  return faults;
}

std::vector<Suspect> RankSuspects(const TreeAutomaton& automaton,
                                  const Cancellation& cancellation) {
  // A proof unites the axioms of its parts, and alternatives intersect theirs, which leaves the
  // axioms that every proof needs. That is the lattice of access groups upside down.
  AccessWeights sets;
  Dual<AccessWeights> needs{sets};
  const auto itself = [](AxiomId axiom) { return NumberSet{axiom.index()}; };
  const auto needed = StateWeights(automaton, needs, itself, cancellation);
  std::map<uint32_t, size_t, std::greater<>> cures;
  for (const StateId goal : automaton.initial()) {
    for (const uint32_t axiom : needed[goal.index()].value()) ++cures[axiom];
  }
  std::vector<Suspect> suspects;
  for (const auto& [axiom, count] : cures) suspects.push_back({AxiomId(axiom), count});
  std::ranges::stable_sort(suspects, std::ranges::greater(), &Suspect::cures);
  return suspects;
}

AxiomSet FindCure(const TreeAutomaton& automaton, const std::vector<Suspect>& suspects,
                  const Cancellation& cancellation) {
  std::vector<AxiomId> chosen;
  Removed removed;
  // The axiom that cures most on its own goes first, as it hits proofs that are yet unseen too.
  if (!suspects.empty()) removed.insert(chosen.emplace_back(suspects.front().axiom));
  while (true) {
    const auto more = HitGreedily(Supports(automaton, removed, cancellation), cancellation);
    if (more.empty()) break;
    chosen.insert(chosen.end(), more.begin(), more.end());
    removed.insert(more.begin(), more.end());
  }
  const auto goals_left = [&] {
    cancellation.ThrowIfCancelled();
    const std::vector<bool> derived =
        ProductiveStates(automaton, [&](AxiomId axiom) { return !removed.contains(axiom); });
    return std::ranges::count_if(automaton.initial(),
                                 [&](StateId goal) { return derived[goal.index()]; });
  };
  const auto incurable = goals_left();
  AxiomSet cure;
  for (; !chosen.empty(); chosen.pop_back()) {
    removed.erase(chosen.back());
    if (goals_left() > incurable) removed.insert(cure.emplace_back(chosen.back()));
  }
  std::ranges::sort(cure);
  return cure;
}

}  // namespace elsat
