// SHIF as a logic, decided on the fly; and SI, decided by its explicit automaton.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::shif {

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);
std::unique_ptr<Logic> MakeExplicitLogic(const LogicInput& input);

// Whether SHIF has no gap in the ontology.
bool Covers(const Ontology& ontology);

}  // namespace elsat::shif
