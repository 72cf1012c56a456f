// An ontology as a stream of triples.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <string>

#include "elsat/ontology/ontology.h"

namespace elsat {

struct RdfTerm {
  enum class Type : uint8_t { kIri, kBlank, kLiteral };

  Type type = Type::kIri;
  std::string text;  // an absolute IRI, a label or a lexical form
  std::string datatype;
  std::string language;

  friend bool operator==(const RdfTerm&, const RdfTerm&) = default;
};

using TripleSink = absl::FunctionRef<void(const RdfTerm& subject, const std::string& predicate,
                                          const RdfTerm& object)>;

// Follows section 2 of "OWL 2 Web Ontology Language: Mapping to RDF Graphs".
void ForEachTriple(const Ontology& ontology, TripleSink sink);

}  // namespace elsat
