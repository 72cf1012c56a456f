// OWL 2 EL as a logic.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::el {

inline constexpr Abilities kAbilities = {.told_inclusions = true};

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);

}  // namespace elsat::el
