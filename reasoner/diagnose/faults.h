// What many unwanted consequences have in common, read off the automaton that they share.
//
// The goals are the initial states of a trimmed automaton, and go by their positions.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/automata/minimal/minimal_sets.h"

namespace elsat {

// A fault is a minimal set of axioms from which some goal follows, and a root is a goal that
// follows from a fault. Each justification of any other goal properly contains a fault, so once the
// roots are mended, all are (Kalyanpur, Parsia, Sirin and Hendler, "Debugging Unsatisfiable Classes
// in OWL Ontologies").
struct Faults {
  struct Goal {
    bool root = false;
    AxiomSet cause;               // of a root, its smallest fault
    std::vector<uint32_t> roots;  // of any other goal, the roots that its shortest proof contains
  };

  std::vector<Goal> goals;
  // False if there were too many faults to list. Then a goal that is no root may also have a fault
  // of its own, and a root's cause may not be the smallest.
  bool exact = true;
};

// Some seconds of work, in the units of ForEachJustificationWithin.
inline constexpr size_t kEffortForFaults = 500'000'000;

// It may spend the effort twice: on listing all faults, and if that fails, on the goals one by one.
Faults FindFaults(const TreeAutomaton& automaton, const Cancellation& cancellation,
                  size_t effort = kEffortForFaults);

struct Suspect {
  AxiomId axiom;
  size_t cures = 0;  // exactly how many goals no longer follow without this one axiom
};

// The axioms whose removal alone would end some goal, those that end most first. Among equals,
// here and in a cure, later axioms go first, as general principles tend to be written early.
std::vector<Suspect> RankSuspects(const TreeAutomaton& automaton, const Cancellation& cancellation);

// Axioms without which no goal follows, but for goals that need no axiom. None of them can be
// spared, though a smaller such set may exist.
AxiomSet FindCure(const TreeAutomaton& automaton, const std::vector<Suspect>& suspects,
                  const Cancellation& cancellation);

}  // namespace elsat
