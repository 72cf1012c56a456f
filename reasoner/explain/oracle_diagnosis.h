// Diagnoses with a logic that has no derivations, from a sample of each goal's justifications.
#pragma once

#include <span>

#include "elsat/automata/minimal/oracle.h"
#include "elsat/reasoner/diagnose/diagnosis.h"

namespace elsat {

// As Diagnose, with one oracle for each question. `explain` explains a root by its position there.
Diagnosis DiagnoseByOracles(const std::vector<std::optional<Question>>& questions,
                            std::span<const Oracle> oracles, const AxiomDescriber& describe,
                            absl::FunctionRef<Explanation(size_t)> explain,
                            const DiagnoseOptions& options);

}  // namespace elsat
