// The ids of the EL index.
#pragma once

#include "elsat/base/id.h"

namespace elsat::el {

using ConceptId = Id<struct ConceptTag>;
using RoleId = Id<struct RoleTag>;

// The classes of the signature come first, in its order.
inline constexpr ConceptId kTop{0};
inline constexpr ConceptId kBottom{1};

}  // namespace elsat::el
