// Forest logic programs as a logic, alone or with an ontology.
#pragma once

#include <memory>

#include "elsat/rules/interface/logic.h"

namespace elsat::folp {

// Negation as failure is not monotone, so there are no justifications.
inline constexpr Abilities kAbilities = {.classes = false,
                                         .questions = false,
                                         .relations = false,
                                         .explanations = false,
                                         .proofs = false,
                                         .witnesses = true,
                                         .acceptors = true,
                                         .translation = true};

std::unique_ptr<Logic> MakeLogic(const LogicInput& input);

}  // namespace elsat::folp
