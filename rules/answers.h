// Parts of answers that several logics work out alike.
#pragma once

#include <absl/functional/function_ref.h>

#include <functional>
#include <vector>

#include "elsat/rules/interface/logic.h"

namespace elsat {

// What has a place in the hierarchy: the classes, then the individuals.
std::vector<TermId> SubjectsOf(const Signature& signature);

// For each subject, whether it is under the expression.
std::vector<bool> SubjectsUnder(TermId expression, Logic& logic, const Signature& signature);

// The result of Logic::Below, from a verdict for each subject.
Logic::Extension ExtensionOf(const std::vector<bool>& under, const Signature& signature);

// Sorts relations that are not yet marked, drops repeats, and marks those that an axiom asserts.
// `stand_in` gives the term that the relations have in the place of an axiom's object.
void MarkAsserted(std::vector<Relation>& relations, const LogicInput& input,
                  absl::FunctionRef<TermId(TermId)> stand_in = std::identity());

}  // namespace elsat
