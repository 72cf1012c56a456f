// Solves linear inequalities in natural numbers, exactly, by branch and bound.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "elsat/base/cancellation.h"

namespace elsat::sroiq {

// The sum of these unknowns is at least, or at most, the bound.
struct Inequality {
  std::vector<size_t> unknowns;
  bool at_most;
  uint64_t bound;
};

// Each unknown is in some sum with an upper bound.
std::optional<std::vector<uint64_t>> SolveInequalities(size_t unknowns,
                                                       const std::vector<Inequality>& inequalities,
                                                       const Cancellation& cancellation);

}  // namespace elsat::sroiq
