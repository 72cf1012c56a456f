// SI as a logic that answers each question with the Hintikka automaton of its module.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::shif {

inline constexpr Abilities kExplicitAbilities = {.proofs = false};

std::unique_ptr<Logic> MakeExplicitLogic(const LogicInput& input);

}  // namespace elsat::shif
