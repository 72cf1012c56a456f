// Justifications and repairs of a consequence that has no derivations, only a test.
//
// Each justification meets each repair. So a smallest set that meets all known repairs is either a
// smallest justification, or it leads to one more repair; and the other way round (Ignatiev,
// Previti, Liffiton and Marques-Silva, "Smallest MUS Extraction with Minimal Hitting Set
// Dualization").
#pragma once

#include <functional>
#include <span>

#include "elsat/automata/minimal/minimal_sets.h"

namespace elsat {

struct Oracle {
  AxiomSet axioms;  // all that may matter
  // Whether the consequence follows from these of them. It must be monotone.
  std::function<bool(const AxiomSet&)> follows;
};

// The oracle for the other axioms, where these are always present. It refers to the first.
Oracle Granting(const Oracle& oracle, const AxiomSet& granted);

// As for an automaton, smallest first.
void ForEachJustificationOf(const Oracle& oracle, SetVisitor visit,
                            const Cancellation& cancellation = {});
void ForEachRepairOf(const Oracle& oracle, SetVisitor visit, const Cancellation& cancellation = {});

// Some justification within `axioms`, from which the consequence follows.
AxiomSet ShrinkToJustification(const Oracle& oracle, const AxiomSet& axioms);

// For each goal, a state with one transition for each of its justifications. All have rule 0.
TreeAutomaton AutomatonOfJustifications(std::span<const std::vector<AxiomSet>> goals);

}  // namespace elsat
