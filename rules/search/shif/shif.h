// SHIF as a logic, decided on the fly.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::shif {

inline constexpr Abilities kAbilities = {.proofs = false, .witnesses = true};

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);

// Whether SHIF has no gap in the ontology.
bool Covers(const Ontology& ontology);

}  // namespace elsat::shif
