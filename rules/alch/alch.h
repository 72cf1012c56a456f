// ALCH: unions, complements and universal restrictions, with a hierarchy of properties.
#pragma once

#include <memory>

#include "elsat/rules/logic.h"

namespace elsat::alch {

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);
bool Covers(const Ontology& ontology);

}  // namespace elsat::alch
