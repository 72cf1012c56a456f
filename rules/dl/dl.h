// OWL 2 DL as a logic, in which an ontology pays only for the axioms that need it.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::dl {

inline constexpr Abilities kAbilities = {.all_values = true};

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);

// Whether the ontology keeps to OWL 2 DL, as far as completeness depends on that.
bool Covers(const Ontology& ontology);

}  // namespace elsat::dl
