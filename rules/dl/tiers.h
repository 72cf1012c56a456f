// The Horn calculus, and the search for whatever that leaves open.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::dl {

// With `bare`, it is the search alone.
std::unique_ptr<Logic> MakeTiers(const LogicInput& input);

}  // namespace elsat::dl
