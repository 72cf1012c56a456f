#include "elsat/automata/minimal/oracle.h"

#include <algorithm>
#include <iterator>
#include <map>

#include "elsat/automata/sat/wishes.h"

namespace elsat {
namespace {

using Test = absl::FunctionRef<bool(const AxiomSet&)>;

AxiomSet Without(const AxiomSet& all, std::span<const AxiomId> some) {
  AxiomSet rest;
  std::ranges::set_difference(all, some, std::back_inserter(rest));
  return rest;
}

// Drops from `set`, which passes the test, as much of `part` as it can. With `needed`, it is known
// that not all of it can go. Returns whether all went.
bool Drop(AxiomSet& set, std::span<const AxiomId> part, bool needed, Test passes) {
  if (!needed) {
    if (AxiomSet rest = Without(set, part); passes(rest)) {
      set = std::move(rest);
      return true;
    }
  }
  if (part.size() > 1) {
    const bool went = Drop(set, part.first(part.size() / 2), false, passes);
    Drop(set, part.subspan(part.size() / 2), went, passes);
  }
  return false;
}

AxiomSet Shrink(const AxiomSet& set, Test passes) {
  AxiomSet least = set;
  Drop(least, set, false, passes);
  return least;
}

// The minimal subsets of `all` that pass a monotone test.
void ForEachMinimalSet(const AxiomSet& all, Test passes, SetVisitor visit,
                       const Cancellation& cancellation) {
  SatSolver solver(cancellation);
  Wishes wishes(solver);
  std::map<AxiomId, int> chosen;
  const auto blocks = [&](const AxiomSet& set) {
    cancellation.ThrowIfCancelled();
    return !passes(Without(all, set));
  };
  while (wishes.Solve()) {
    AxiomSet candidate;
    std::vector<int> clause;
    for (const auto& [axiom, variable] : chosen) {
      if (!solver.IsTrue(variable)) continue;
      candidate.push_back(axiom);
      clause.push_back(-variable);
    }
    if (passes(candidate)) {
      if (!visit(candidate)) return;
      solver.Add(clause);
      continue;
    }
    // Blockers that share no axiom raise the lower bound fastest.
    do {
      const AxiomSet blocker = Shrink(Without(all, candidate), blocks);
      if (blocker.empty()) return;
      clause.clear();
      for (const AxiomId axiom : blocker) {
        int& variable = chosen[axiom];
        if (variable == 0) wishes.Add(-(variable = solver.NewVariable()));
        clause.push_back(variable);
        candidate.push_back(axiom);
      }
      solver.Add(clause);
      std::ranges::sort(candidate);
    } while (!passes(candidate));
  }
}

}  // namespace

Oracle Granting(const Oracle& oracle, const AxiomSet& granted) {
  AxiomSet others = Without(oracle.axioms, granted);
  AxiomSet present = Without(oracle.axioms, others);
  return {std::move(others), [&oracle, present = std::move(present)](const AxiomSet& some) {
            AxiomSet all;
            std::ranges::set_union(present, some, std::back_inserter(all));
            return oracle.follows(all);
          }};
}

void ForEachJustificationOf(const Oracle& oracle, SetVisitor visit,
                            const Cancellation& cancellation) {
  ForEachMinimalSet(oracle.axioms, oracle.follows, visit, cancellation);
}

void ForEachRepairOf(const Oracle& oracle, SetVisitor visit, const Cancellation& cancellation) {
  const auto repairs = [&](const AxiomSet& set) {
    return !oracle.follows(Without(oracle.axioms, set));
  };
  ForEachMinimalSet(oracle.axioms, repairs, visit, cancellation);
}

AxiomSet ShrinkToJustification(const Oracle& oracle, const AxiomSet& axioms) {
  return Shrink(axioms, oracle.follows);
}

TreeAutomaton AutomatonOfJustifications(std::span<const std::vector<AxiomSet>> goals) {
  TreeAutomaton::Builder builder;
  for (const std::vector<AxiomSet>& justifications : goals) {
    const StateId goal = justifications.empty() ? StateId() : builder.AddState();
    builder.AddInitial(goal);
    for (const AxiomSet& axioms : justifications)
      builder.AddTransition(goal, {}, axioms, RuleId(0));
  }
  return builder.Build();
}

}  // namespace elsat
