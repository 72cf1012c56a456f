// Propositional resolution, on DIMACS CNF and group CNF.
#pragma once

#include "elsat/rules/plugin/solver.h"

namespace elsat::resolution {

Solver MakeSolver();

}  // namespace elsat::resolution
