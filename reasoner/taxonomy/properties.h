// The hierarchy of object properties.
#pragma once

#include "elsat/reasoner/reasoner.h"

namespace elsat {

// A taxonomy whose "classes" are the properties, with the top and the bottom one.
Taxonomy ClassifyProperties(Reasoner& reasoner);

}  // namespace elsat
