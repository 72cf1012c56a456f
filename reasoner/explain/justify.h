// One reason for each of many axioms.
#pragma once

#include <span>
#include <vector>

#include "elsat/reasoner/explain/explainer.h"

namespace elsat {

// A justification beside each verdict: a minimal set of axioms from which its axiom follows. It is
// empty where the verdict is not "yes".
std::vector<AxiomSet> Justify(std::span<const Verdict> verdicts, Explainer& explainer);

}  // namespace elsat
