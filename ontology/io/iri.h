// IRIs: abbreviating them with prefixes, taking them apart, and resolving relative ones.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/ontology.h"

namespace elsat {

inline constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view kOboInOwl = "http://www.geneontology.org/formats/oboInOwl#";
inline constexpr std::string_view kSwrl = "http://www.w3.org/2003/11/swrl#";
inline constexpr std::string_view kSwrlBuiltIns = "http://www.w3.org/2003/11/swrlb#";
inline constexpr std::string_view kSkos = "http://www.w3.org/2004/02/skos/core#";

// A table of prefixes that starts with owl, rdf, rdfs, xsd and xml.
class Prefixes {
 public:
  Prefixes();
  // Those of all documents. Where two give one name to different IRIs, the first keeps it.
  explicit Prefixes(std::span<const Document> documents);

  void Set(std::string_view name, std::string_view iri);
  // The IRI of a prefix name without its colon, or null.
  const std::string* Find(std::string_view name) const {
    if (name.empty()) return default_ ? &*default_ : nullptr;
    const auto found = iris_.find(absl::string_view(name.data(), name.size()));
    return found == iris_.end() ? nullptr : &found->second;
  }
  // The full IRI for "prefix:name", if the prefix is known.
  std::optional<std::string> Expand(std::string_view curie) const;
  // "prefix:name", if a prefix covers all but a local name that every syntax can spell.
  std::optional<std::string> Abbreviate(std::string_view iri) const;
  bool AppendAbbreviated(std::string& text, std::string_view iri) const;

  std::vector<Document::Prefix> SortedByName() const;

 private:
  absl::flat_hash_map<std::string, std::string> iris_;
  absl::flat_hash_map<std::string, std::string> names_;  // the first name of each IRI
  std::optional<std::string> default_;                   // the most used, so it is not hashed
  size_t longest_ = 0;                                   // of the IRIs
};

// What follows the last "#", else the last "/" or ":"; or the whole IRI if that would be empty.
std::string_view LocalName(std::string_view iri);

bool HasScheme(std::string_view iri);

// Whether the IRI is in the XSD namespace, or is another datatype that OWL 2 or RDF defines.
bool IsBuiltInDatatype(std::string_view iri);

// With the characters that no IRI may hold percent-encoded.
std::string EscapedIri(std::string_view iri);
void AppendEscapedIri(std::string& text, std::string_view iri);
// The same, and a name that is no absolute IRI is put under urn:elsat:name:.
void AppendAbsoluteIri(std::string& text, std::string_view iri);

// A language tag that every syntax can spell: en_US becomes en-US.
std::string WellFormedTag(std::string_view tag);

// A label for an anonymous individual that every syntax can spell, and that no other one gets.
std::string BlankLabel(const Terms& terms, TermId individual);

// Reference resolution as in RFC 3986, section 5.2. An absolute reference is kept as it is.
std::string ResolveIri(std::string_view base, std::string_view reference);

// The file: IRI of a path, and the path that a file: IRI names on this machine, if it does.
std::string FileIri(const std::string& path);
std::optional<std::string> PathOfFileIri(std::string_view iri);

}  // namespace elsat
