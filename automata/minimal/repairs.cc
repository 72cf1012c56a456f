// Repairs by MaxSAT.
//
// The transitions are Horn clauses and the goal is false, so the axioms that a model makes false
// end the consequence. A best model gives up as few axioms as possible, and once its supersets are
// blocked, the next one does so again. No justification needs to be known, and there may be
// exponentially many more of those.

#include <algorithm>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/automata/minimal/simplify.h"
#include "elsat/automata/sat/wishes.h"

namespace elsat {
namespace {

void SearchRepairs(const TreeAutomaton& automaton, SetVisitor visit,
                   const Cancellation& cancellation) {
  const std::vector<AxiomId> axioms = automaton.Axioms();
  SatSolver solver(cancellation);
  solver.NewVariables(static_cast<int>(axioms.size() + automaton.state_count()));
  const auto kept = [&](AxiomId axiom) {
    return static_cast<int>(std::ranges::lower_bound(axioms, axiom) - axioms.begin() + 1);
  };
  const auto holds = [&](StateId state) {
    return static_cast<int>(axioms.size() + state.index() + 1);
  };
  std::vector<int> clause;
  for (size_t at = 0; at < automaton.transition_count(); ++at) {
    const Transition transition = automaton.transition(TransitionId(at));
    clause.clear();
    for (const StateId premise : transition.premises) clause.push_back(-holds(premise));
    for (const AxiomId axiom : transition.axioms) clause.push_back(-kept(axiom));
    clause.push_back(holds(transition.head));
    solver.Add(clause);
  }
  solver.Add({-holds(automaton.initial()[0])});
  Wishes wishes(solver);
  for (const AxiomId axiom : axioms) wishes.Add(kept(axiom));
  while (wishes.Solve()) {
    AxiomSet repair;
    clause.clear();
    for (const AxiomId axiom : axioms) {
      if (solver.IsTrue(kept(axiom))) continue;
      repair.push_back(axiom);
      clause.push_back(kept(axiom));
    }
    if (!visit(repair)) return;
    solver.Add(clause);
  }
}

}  // namespace

void ForEachRepair(const TreeAutomaton& automaton, SetVisitor visit,
                   const Cancellation& cancellation) {
  const Simplified simplified = Simplify(automaton, cancellation);
  if (!simplified.choices.initial()[0]) {
    visit({});
    return;
  }
  for (const AxiomId axiom : simplified.necessary) {
    if (!visit({axiom})) return;
  }
  // Without axioms, what is left holds anyway, and a solver is costly to make.
  if (!simplified.choices.Axioms().empty()) SearchRepairs(simplified.choices, visit, cancellation);
}

}  // namespace elsat
