// The labels by which a Manchester document may call entities.
#pragma once

#include <absl/functional/function_ref.h>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

using IrisByLabel = std::map<std::string, std::set<std::string>>;

// The labels in the frames that `in` has yet to pass, and those that the ontology has so far.
// `iri_of` expands a name.
IrisByLabel CollectLabels(Scanner in, const Ontology& ontology,
                          absl::FunctionRef<std::optional<std::string>(std::string_view)> iri_of);

}  // namespace elsat
