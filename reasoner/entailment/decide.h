// Whether axioms follow.
#pragma once

#include <span>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat {

// As Reasoner::Decide. What is stated is looked up, and all the rest is asked at once.
std::vector<Verdict> DecideAxioms(std::span<const TermId> axioms, Reasoner& reasoner);

}  // namespace elsat
