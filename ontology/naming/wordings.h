// The texts by which entities are known, and how such texts are compared.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

struct Wording {
  enum class Role : uint8_t { kLabel, kLocalName, kExactSynonym, kOtherSynonym };

  TermId leaf;  // with the entity's IRI
  Role role;
  std::string_view text;
};

// Synonyms are there only if the load has kept them.
void ForEachWording(const Terms& terms, absl::FunctionRef<void(const Wording&)> visit);

// The IRIs of the annotation properties that give wordings in this role.
std::vector<std::string> PropertiesOf(Wording::Role role);

// What the OBO relation with this IRI is called, if it is one of the commonest. Many files use
// those without importing their labels.
std::string_view CustomaryLabel(std::string_view iri);

// In lower case, and with one space for each run of white space, underscores and colons. So
// "Part_of" is "part of", and an OBO id is its IRI's local name.
std::string Folded(std::string_view text);

}  // namespace elsat
