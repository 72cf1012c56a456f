// The classes over many expressions at once, from below and from above.
//
// What the calculus derives is the lower bound. The contexts and their links are also a candidate
// for a model. Where all that can be reached from a context obeys every axiom, that is an upper
// bound too, and the two meet (Steigmiller and Glimm, "Pay-As-You-Go Description Logic Reasoning by
// Coupling Tableau and Saturation Procedures").
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/interface/logic.h"
#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::horn {

struct Bound {
  std::vector<ClassId> classes;  // ascending
  bool exact = false;            // in a consistent ontology
};

// Fills `bounds` beside the expressions. If it throws, they hold what was derived by then.
SaturationStatistics FindBounds(const LogicInput& input, sroiq::Knowledge& knowledge,
                                std::span<const TermId> expressions, std::vector<Bound>& bounds);

}  // namespace elsat::horn
