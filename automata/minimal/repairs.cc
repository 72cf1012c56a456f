// Repairs by core-guided MaxSAT (Morgado, Dodaro and Marques-Silva, "Core-Guided MaxSAT with Soft
// Cardinality Constraints").
//
// The transitions are Horn clauses and the goal is false, so the axioms that a model makes false
// end the consequence. The solver is asked to keep them all. Each time that it cannot, the wishes
// in its core are replaced by the wish to give up only one of them. A model therefore gives up as
// few axioms as possible, and once its supersets are blocked, the next one does so again. No
// justification needs to be known, and there may be exponentially many more of those.

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cadical.hpp>
#include <initializer_list>
#include <utility>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/automata/minimal/simplify.h"

namespace elsat {
namespace {

class RepairSearch : private CaDiCaL::Terminator {
 public:
  RepairSearch(const TreeAutomaton& automaton, const Cancellation& cancellation)
      : cancellation_(cancellation),
        axioms_(automaton.Axioms()),
        variables_(static_cast<int>(axioms_.size() + automaton.state_count())) {
    solver_.set("quiet", 1);
    solver_.connect_terminator(this);
    const auto holds = [&](StateId state) {
      return static_cast<int>(axioms_.size() + state.index() + 1);
    };
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      for (const StateId premise : transition.premises) solver_.add(-holds(premise));
      for (const AxiomId axiom : transition.axioms) solver_.add(-Kept(axiom));
      AddClause({holds(transition.head)});
    }
    AddClause({-holds(automaton.initial()[0])});
    for (const AxiomId axiom : axioms_) wishes_.push_back(Kept(axiom));
  }

  void Run(SetVisitor visit) {
    while (Solve({})) {
      while (!Solve(wishes_)) RelaxCore();
      do {
        AxiomSet repair;
        for (const AxiomId axiom : axioms_) {
          if (solver_.val(Kept(axiom)) < 0) repair.push_back(axiom);
        }
        if (!visit(repair)) return;
        for (const AxiomId axiom : repair) solver_.add(Kept(axiom));
        solver_.add(0);
      } while (Solve(wishes_));
    }
  }

 private:
  // A sequential counter of the wishes of a core that are given up, built as far as it is needed.
  struct Counter {
    std::vector<int> core;
    size_t count = 0;
    std::vector<int> reached;  // for each prefix of the core: `count` of it are given up
  };

  bool terminate() override { return cancellation_.cancelled(); }

  int Kept(AxiomId axiom) const {
    return static_cast<int>(std::ranges::lower_bound(axioms_, axiom) - axioms_.begin() + 1);
  }

  // Ends the clause that is being added.
  void AddClause(std::initializer_list<int> literals) {
    for (const int literal : literals) solver_.add(literal);
    solver_.add(0);
  }

  bool Solve(std::span<const int> assumptions) {
    constexpr int kSatisfiable = 10;
    for (const int literal : assumptions) solver_.assume(literal);
    const int result = solver_.solve();
    cancellation_.ThrowIfCancelled();
    return result == kSatisfiable;
  }

  void CountOneMore(Counter& counter) {
    std::vector<int> reached(counter.core.size());
    for (size_t at = counter.count; at < reached.size(); ++at) {
      reached[at] = ++variables_;
      if (at > counter.count) AddClause({-reached[at - 1], reached[at]});
      if (counter.count > 0) solver_.add(-counter.reached[at - 1]);
      AddClause({counter.core[at], reached[at]});
    }
    counter.reached = std::move(reached);
    ++counter.count;
  }

  // Accepts the count that has been reached, and wishes for no more.
  void WishForNoMore(Counter counter) {
    if (counter.count == counter.core.size()) return;
    CountOneMore(counter);
    wishes_.push_back(-counter.reached.back());
    counters_.emplace(wishes_.back(), std::move(counter));
  }

  void RelaxCore() {
    Counter fresh;
    std::vector<int> others;
    for (const int wish : wishes_) (solver_.failed(wish) ? fresh.core : others).push_back(wish);
    wishes_ = std::move(others);
    for (const int wish : fresh.core) {
      if (auto entry = counters_.extract(wish)) WishForNoMore(std::move(entry.mapped()));
    }
    CountOneMore(fresh);
    WishForNoMore(std::move(fresh));
  }

  const Cancellation& cancellation_;
  const std::vector<AxiomId> axioms_;
  int variables_;  // first the axioms, then the states, then the counters
  CaDiCaL::Solver solver_;
  std::vector<int> wishes_;
  absl::flat_hash_map<int, Counter> counters_;  // by the wish that bounds them
};

}  // namespace

void ForEachRepair(const TreeAutomaton& automaton, SetVisitor visit,
                   const Cancellation& cancellation) {
  const Simplified simplified = Simplify(automaton);
  if (!simplified.choices.initial()[0]) {
    visit({});
    return;
  }
  for (const AxiomId axiom : simplified.necessary) {
    if (!visit({axiom})) return;
  }
  // Without axioms, what is left holds anyway, and a solver is costly to make.
  if (!simplified.choices.Axioms().empty())
    RepairSearch(simplified.choices, cancellation).Run(visit);
}

}  // namespace elsat
