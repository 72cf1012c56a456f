// A logic that is written as a rule file.
#pragma once

#include "elsat/rules/plugin/solver.h"

namespace elsat::rule_file {

// Throws Error, with its place, for whatever is wrong with the rules.
FullSolver MakeSolver(const Source& rules);

}  // namespace elsat::rule_file
