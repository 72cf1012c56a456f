// Makes the runs of a rule file's automaton match its derivations one to one.
#pragma once

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat::rule_file {

// A partial join may carry a term that only a condition gave. Several runs then cite the very same
// premises, and are one derivation. This puts the states that `loose_join` derives into the
// transitions that use them, and keeps one of each. States keep their numbers.
TreeAutomaton WithoutLooseJoins(const TreeAutomaton& automaton, RuleId loose_join,
                                const Cancellation& cancellation);

}  // namespace elsat::rule_file
