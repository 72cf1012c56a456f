// Reads DIMACS CNF and group CNF.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/rules/plugin/solver.h"

namespace elsat::resolution {

struct InputClause {
  std::vector<int32_t> literals;
  AxiomId axiom;  // none in group 0, which always holds
};

// Each clause is an axiom, or in group CNF each group. Several files share their variables.
std::vector<InputClause> ReadDimacs(TextInput& input);

}  // namespace elsat::resolution
