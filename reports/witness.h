// A witness as text, as JSON, and as a drawing.
#pragma once

#include <string>

#include "elsat/rules/interface/witness.h"

namespace elsat {

std::string WitnessText(const Witness& witness);
// Adds the key "witness" to the object on one line that `verdict` holds.
std::string WitnessJson(const Witness& witness, const std::string& verdict);
std::string WitnessDot(const Witness& witness);

}  // namespace elsat
