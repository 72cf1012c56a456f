// Small pieces of text that many reports need.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "elsat/ontology/names.h"

namespace elsat {

// "12,345"
std::string Grouped(size_t number);
// "1 axiom", "1,200 axioms". The plural is the singular with an s unless it is given.
std::string Count(size_t number, std::string_view singular, std::string_view plural = {});

// "label (id)", or the short id alone if there is no label. Safe for a terminal.
std::string LabelWithId(const Ontology& ontology, const Names& names, TermId entity);

// With its quotes, in ASCII.
std::string JsonString(std::string_view text);
inline const char* JsonBool(bool value) { return value ? "true" : "false"; }
// The members "iri" and, if there is one, "label", without braces.
std::string JsonEntity(const Ontology& ontology, TermId entity);
// An array of objects with those members.
std::string JsonEntities(const Ontology& ontology, std::span<const TermId> entities);

// `format` gives the JSON of one item.
std::string JsonArray(const auto& items, auto format) {
  std::string array = "[";
  for (const auto& item : items) array += (array.size() == 1 ? "" : ",") + format(item);
  return array + ']';
}

// A whole line, as in {"consistent":true,"covered":true}.
std::string JsonVerdict(std::string_view key, bool verdict, bool covered);

}  // namespace elsat
