#include "elsat/ontology/obo/ids.h"

namespace elsat {

bool OboIds::IsIri(std::string_view id) {
  return id.starts_with("http:") || id.starts_with("https:") || id.starts_with("ftp:") ||
         id.starts_with("urn:") || id.starts_with("file:");
}

std::string OboIds::SetOntology(const std::string& id) {
  const std::string stem = IsIri(id) ? id : std::string(kObo) + id;
  unprefixed_ = stem + '#';
  return IsIri(id) ? id : stem + ".owl";
}

void OboIds::AddXref(const std::string& relation, const std::string& xref) {
  if (relation.find(':') != std::string::npos || xref.find(':') == std::string::npos) return;
  if (xref.starts_with("RO") || xref.starts_with("BFO") || !shorthands_.contains(relation)) {
    shorthands_[relation] = xref;
  }
}

std::string OboIds::Iri(const std::string& id) const {
  if (IsIri(id)) return id;
  const size_t colon = id.find(':');
  if (colon == std::string::npos) {
    const auto shorthand = shorthands_.find(id);
    if (shorthand != shorthands_.end()) return Iri(shorthand->second);
    const auto borrowed = borrowed_.find(id);
    return borrowed == borrowed_.end() ? unprefixed_ + id : borrowed->second;
  }
  const std::string_view prefix = std::string_view(id).substr(0, colon);
  const std::string_view local = std::string_view(id).substr(colon + 1);
  if (const std::string* space = spaces_.Find(prefix)) return std::string(*space).append(local);
  std::string iri;
  iri.reserve(kObo.size() + id.size() + 1);
  const bool is_canonical = local.find('_') == std::string_view::npos;
  iri.append(kObo).append(prefix).append(is_canonical ? "_" : "#_").append(local);
  return iri;
}

OboIds::Relation OboIds::RelationOf(const std::string& iri) const {
  const auto relation = relations_.find(iri);
  return relation == relations_.end() ? Relation() : relation->second;
}

}  // namespace elsat
