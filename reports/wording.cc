#include "elsat/reports/wording.h"

#include <nlohmann/json.hpp>

#include "elsat/base/printable.h"

namespace elsat {

std::string Grouped(size_t number) {
  std::string digits = std::to_string(number);
  for (size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string Count(size_t number, std::string_view singular, std::string_view plural) {
  const std::string text = Grouped(number) + ' ';
  if (number == 1) return text + std::string(singular);
  return text + (plural.empty() ? std::string(singular) + 's' : std::string(plural));
}

std::string LabelWithId(const Ontology& ontology, const Names& names, TermId entity) {
  const std::string id = Printable(names.ShortId(entity));
  const std::string_view label = ontology.Label(entity);
  return label.empty() ? id : Printable(label) + " (" + id + ')';
}

std::string JsonString(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

std::string JsonEntity(const Ontology& ontology, TermId entity) {
  const std::string iri = R"("iri":)" + JsonString(ontology.terms().text(entity));
  const std::string_view label = ontology.Label(entity);
  return label.empty() ? iri : iri + R"(,"label":)" + JsonString(label);
}

std::string JsonEntities(const Ontology& ontology, std::span<const TermId> entities) {
  return JsonArray(entities,
                   [&](TermId entity) { return '{' + JsonEntity(ontology, entity) + '}'; });
}

std::string JsonVerdict(std::string_view key, bool verdict, bool covered) {
  return '{' + JsonString(key) + ':' + JsonBool(verdict) + R"(,"covered":)" + JsonBool(covered) +
         "}\n";
}

}  // namespace elsat
