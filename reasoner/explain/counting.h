// Counts the runs of an automaton, which for a derivation automaton are the derivations.
#pragma once

#include "elsat/reasoner/explain/weighing.h"

namespace elsat {

// Throws Undecided for a finite number of over a million binary digits.
Weight CountDerivations(const TreeAutomaton& automaton, const Cancellation& cancellation);

}  // namespace elsat
