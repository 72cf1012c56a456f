// Congruence closure, on SMT-LIB conjunctions of equalities and disequalities.
#pragma once

#include "elsat/rules/plugin/solver.h"

namespace elsat::congruence {

Solver MakeSolver();

}  // namespace elsat::congruence
