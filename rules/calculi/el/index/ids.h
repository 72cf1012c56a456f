// The ids of the EL index.
#pragma once

#include "elsat/base/id.h"
#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat::el {

using ConceptId = Id<struct ConceptTag>;

// The classes of the signature come first, in its order, until an edit changes that.
inline constexpr ConceptId kTop{0};
inline constexpr ConceptId kBottom{1};

}  // namespace elsat::el
