// Spells a term as one line in the style of Manchester syntax.
#pragma once

#include <absl/functional/function_ref.h>

#include <string>

#include "elsat/ontology/output/order.h"
#include "elsat/ontology/terms.h"

namespace elsat {

// `name` spells entities, IRIs and anonymous individuals.
std::string RenderManchester(const Terms& terms, TermId term,
                             absl::FunctionRef<std::string(TermId)> name);
// The same for a file: sets are in this order, and every literal has its quotes and its type.
std::string RenderManchester(const TermOrder& order, TermId term,
                             absl::FunctionRef<std::string(TermId)> name);

}  // namespace elsat
