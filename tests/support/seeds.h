// How many random inputs a test tries.
#pragma once

#include <cstdlib>

namespace elsat {

// ELSAT_SEEDS=100 makes a run a hundred times as long.
inline unsigned Seeds(unsigned usual) {
  const char* const factor = std::getenv("ELSAT_SEEDS");
  return usual * (factor != nullptr ? std::atoi(factor) : 1);
}

}  // namespace elsat
