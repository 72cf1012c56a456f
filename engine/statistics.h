// How much work a saturation did.
#pragma once

#include <cstdint>

namespace elsat {

struct SaturationStatistics {
  uint64_t contexts = 0;
  uint64_t assertions = 0;   // the new ones
  uint64_t conclusions = 0;  // repeats included

  SaturationStatistics& operator+=(const SaturationStatistics& more) {
    contexts += more.contexts;
    assertions += more.assertions;
    conclusions += more.conclusions;
    return *this;
  }
};

}  // namespace elsat
