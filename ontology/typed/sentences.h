// Turns an axiom as editors show it, such as "A SubClassOf B", into a frame of Manchester syntax.
#pragma once

#include <string>
#include <string_view>

#include "elsat/ontology/names.h"

namespace elsat {

// Frames stay as they are. Throws Error for a text that has the shape of no axiom.
std::string AsFrames(std::string_view text, const Terms& terms, const Names& names);

}  // namespace elsat
