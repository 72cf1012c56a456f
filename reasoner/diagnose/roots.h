// Turns faults into the roots and the derived classes of a diagnosis.
#pragma once

#include <absl/functional/function_ref.h>

#include "elsat/reasoner/diagnose/diagnosis.h"

namespace elsat {

// Goal i of the faults is `questions[i]`. `explain` explains a root by that position, and is called
// no more after a cancellation.
void AddRoots(const std::vector<std::optional<Question>>& questions, const Faults& faults,
              absl::FunctionRef<Explanation(uint32_t)> explain, const Cancellation& cancellation,
              Diagnosis& diagnosis);

// Fills in the texts of all axioms that the diagnosis mentions.
void DescribeAxioms(const AxiomDescriber& describe, Diagnosis& diagnosis);

}  // namespace elsat
