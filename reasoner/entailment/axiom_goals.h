// Restates "does this axiom follow?" as "do these inclusions follow?", which any logic can answer.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/rules/interface/logic.h"

namespace elsat {

struct AxiomGoals {
  // The axiom follows if all of these do. They may use names that occur nowhere else.
  std::vector<Inclusion> inclusions;
  // Empty if it follows only then, and else the reason why they ask for too much.
  std::string obstacle;
};

// The axioms are logical, and are read together: an anonymous individual means "something", and
// the assertions that such individuals connect stand or fall as one.
std::vector<AxiomGoals> GoalsOf(std::span<const TermId> axioms, Terms& terms);

}  // namespace elsat
