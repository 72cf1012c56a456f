#include "elsat/reasoner/diagnose/faults.h"

#include <algorithm>
#include <utility>

#include "elsat/automata/minimal/oracle.h"
#include "elsat/reasoner/diagnose/consequences.h"

namespace elsat {
namespace {

class RootSearch {
 public:
  RootSearch(const TreeAutomaton& automaton, const Cancellation& cancellation)
      : automaton_(automaton),
        cancellation_(cancellation),
        supports_(Supports(
            automaton, [](AxiomId) { return true; }, cancellation)),
        consequences_(automaton),
        goals_(supports_.size()) {
    // A goal that needs no axiom is a root on its own; its empty fault would hide all others.
    for (size_t goal = 0; goal < goals_.size(); ++goal) goals_[goal].root = supports_[goal].empty();
  }

  Faults Run(size_t effort) && {
    const bool exact = ListAllFaults(effort) || SearchGoalByGoal(effort);
    for (const uint32_t goal : OpenGoals()) {
      cancellation_.ThrowIfCancelled();
      std::vector<uint32_t>& roots = goals_[goal].roots = consequences_.GoalsFrom(supports_[goal]);
      std::erase_if(roots, [&](uint32_t other) { return !goals_[other].root; });
    }
    return {std::move(goals_), exact};
  }

 private:
  // Those that are not known to be roots.
  std::vector<uint32_t> OpenGoals() const {
    std::vector<uint32_t> open;
    for (uint32_t goal = 0; goal < goals_.size(); ++goal) {
      if (!goals_[goal].root) open.push_back(goal);
    }
    return open;
  }

  // Returns how many of the goals that follow from the fault were not known to be roots.
  size_t Mark(const AxiomSet& fault) {
    size_t fresh = 0;
    for (const uint32_t at : consequences_.GoalsFrom(fault)) {
      Faults::Goal& goal = goals_[at];
      fresh += goal.root ? 0 : 1;
      if (!goal.root || fault.size() < goal.cause.size()) goal = {true, fault};
    }
    return fresh;
  }

  // The faults are the justifications of "some goal follows". Returns whether it saw enough of
  // them.
  bool ListAllFaults(size_t effort) {
    // The search ends after this many faults in a row that show no new root.
    constexpr size_t kPatience = 2000;
    std::vector<StateId> open;
    for (const uint32_t goal : OpenGoals()) open.push_back(automaton_.initial()[goal]);
    size_t idle = 0;
    size_t unmarked = open.size();
    const auto mark = [&](const AxiomSet& fault) {
      const size_t fresh = Mark(fault);
      unmarked -= fresh;
      idle = fresh > 0 ? 0 : idle + 1;
      return unmarked > 0 && idle < kPatience;
    };
    return ForEachJustificationWithin(effort, Restrict(automaton_, open).automaton, mark,
                                      cancellation_) &&
           idle < kPatience;
  }

  // Sees to it that some fault among these axioms is marked. Returns whether they are one
  // themselves.
  bool MarkFaultAmong(const AxiomSet& axioms) {
    for (const uint32_t goal : consequences_.GoalsFrom(axioms)) {
      const AxiomSet& known = goals_[goal].cause;
      if (!known.empty() && known != axioms && std::ranges::includes(axioms, known)) return false;
    }
    const auto follows = [&](const AxiomSet& some) {
      cancellation_.ThrowIfCancelled();
      return consequences_.AnyGoalFrom(some);
    };
    const AxiomSet fault = ShrinkToJustification({axioms, follows}, axioms);
    Mark(fault);
    return fault == axioms;
  }

  // Where the faults are too many to list, each goal's shortest proof still holds one, and its few
  // smallest justifications may be more. Returns whether that settled every goal.
  bool SearchGoalByGoal(size_t effort) {
    constexpr size_t kJustifications = 8;
    constexpr size_t kPreparation = 200;  // the effort for each transition, before the search
    std::vector<uint32_t> open = OpenGoals();
    std::ranges::stable_sort(open, {}, [&](uint32_t goal) { return supports_[goal].size(); });
    for (const uint32_t goal : open) {
      cancellation_.ThrowIfCancelled();
      MarkFaultAmong(supports_[goal]);
    }
    // The roots go last, since all that they can gain is a smaller cause.
    std::ranges::stable_partition(open, [&](uint32_t goal) { return !goals_[goal].root; });
    bool settled = true;
    for (const uint32_t goal : open) {
      if (effort == 0 || (goals_[goal].root && !settled)) return false;
      const TreeAutomaton own =
          Restrict(automaton_, automaton_.initial().subspan(goal, 1)).automaton;
      effort -= std::min(effort, kPreparation * own.transition_count());
      size_t tried = 0;
      const auto examine = [&](const AxiomSet& justification) {
        return !MarkFaultAmong(justification) && ++tried < kJustifications;
      };
      settled &= ForEachJustificationWithin(effort, own, examine, cancellation_) &&
                 tried < kJustifications;
    }
    return settled;
  }

  const TreeAutomaton& automaton_;
  const Cancellation& cancellation_;
  const std::vector<AxiomSet> supports_;
  Consequences consequences_;
  std::vector<Faults::Goal> goals_;
};

}  // namespace

Faults FindFaults(const TreeAutomaton& automaton, const Cancellation& cancellation, size_t effort) {
  return RootSearch(automaton, cancellation).Run(effort);
}

}  // namespace elsat
