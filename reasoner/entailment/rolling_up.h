// Removes the anonymous individuals from assertions that are to be proved.
#pragma once

#include <span>
#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

// Where anonymous individuals form a tree, the assertions about them say together what one
// assertion with a nested existential says. Returns the axioms with each such assertion replaced by
// that one.
std::vector<TermId> RollUp(std::span<const TermId> axioms, Terms& terms);

bool HasAnonymousIndividual(const Terms& terms, TermId term);

}  // namespace elsat
