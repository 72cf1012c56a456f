// A lower bound on the size of justifications, from sets of axioms that each of them must touch.
#pragma once

#include <vector>

#include "elsat/automata/minimal/minimal_sets.h"

namespace elsat {

// Disjoint sets of axioms such that every run uses an axiom of each. The automaton is trimmed and
// has one initial state. The effort is bounded, so a large automaton may get fewer than it has.
std::vector<AxiomSet> DisjointLandmarks(const TreeAutomaton& automaton,
                                        const Cancellation& cancellation);

}  // namespace elsat
