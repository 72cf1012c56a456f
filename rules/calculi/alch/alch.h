// ALCH: unions, complements and universal restrictions, with a hierarchy of properties.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::alch {

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);
// With another budget for recording than the usual one: see proofs.h.
std::unique_ptr<Logic> MakeLogicWithBudget(const LogicInput& input, size_t budget);
bool Covers(const Ontology& ontology);

}  // namespace elsat::alch
