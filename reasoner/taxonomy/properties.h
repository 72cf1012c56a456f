// The hierarchies of properties.
#pragma once

#include "elsat/reasoner/reasoner.h"

namespace elsat {

// A taxonomy whose "classes" are the properties, with the top and the bottom one.
Taxonomy ClassifyProperties(Reasoner& reasoner);

// The same for any object properties and their inverses, or for any data properties. The top and
// the bottom one come first. The taxonomy's classes are mere numbers, which stand beside them.
Taxonomy ShapeOfProperties(Reasoner& reasoner, std::span<const TermId> properties);

}  // namespace elsat
