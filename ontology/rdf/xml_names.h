// The element names that RDF/XML needs for predicates, and their namespaces.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <map>
#include <string>
#include <string_view>

#include "elsat/ontology/output/outline.h"

namespace elsat {

class RdfXmlNames {
 public:
  // Throws an Error if a predicate does not end in an XML name.
  explicit RdfXmlNames(const Outline& outline);

  // Of a predicate of the outline, or of a Word. `iri` is the very text that the term or word has.
  const std::string& operator[](std::string_view iri) const { return names_.at(iri.data()); }
  // The namespaces by their prefixes.
  const std::map<std::string, std::string>& namespaces() const { return namespaces_; }

 private:
  void Add(std::string_view predicate);
  const std::string& PrefixFor(const std::string& name_space);

  std::map<std::string, std::string> namespaces_;
  absl::flat_hash_map<std::string, std::string> prefixes_;
  absl::flat_hash_map<const void*, std::string> names_;
};

}  // namespace elsat
