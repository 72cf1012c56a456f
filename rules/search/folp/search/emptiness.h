// Decides whether a forest logic program has an open answer set with some predicate in it.
//
// This is the emptiness test for the program's automaton, on the fly. The labels of the constants
// and an order among their atoms are guessed first. Below them, a state is a set of duties. Some of
// those are owed, and where none is, there is a breakpoint, at which all become owed (Miyano and
// Hayashi). The breakpoints are the active states of a greatest fixpoint. From one to the next, the
// debts must be paid in finitely many steps, which is a least fixpoint. docs/folp.md has the
// argument.
#pragma once

#include <optional>

#include "elsat/base/cancellation.h"
#include "elsat/rules/search/folp/answer_set.h"

namespace elsat::folp {

// Without a predicate, any open answer set will do.
std::optional<AnswerSet> FindAnswerSet(const Program& program, Predicate wanted,
                                       const Cancellation& cancellation = {});

}  // namespace elsat::folp
