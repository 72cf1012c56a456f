#include "elsat/reports/search.h"

#include <algorithm>
#include <array>

#include "elsat/base/printable.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

std::string RoleOf(const SearchMatch& match) {
  constexpr std::array kRoles = {"label", "id", "exact synonym", "synonym"};
  return kRoles[static_cast<size_t>(match.wording.role)];
}

std::string MatchedText(const SearchMatch& match, const Names& names) {
  const bool is_id = match.wording.role == Wording::Role::kLocalName;
  return is_id ? names.ShortId(match.entity) : std::string(match.wording.text);
}

std::string KindOfMatch(const SearchMatch& match, const Ontology& ontology) {
  return std::string(InfoOf(ontology.terms().kind(match.entity)).name);
}

}  // namespace

std::string SearchReport::Text(size_t most) const {
  std::string lines;
  for (const SearchMatch& match : std::span(matches).first(std::min(most, matches.size()))) {
    lines += LabelWithId(ontology, names, match.entity);
    if (ontology.terms().kind(match.entity) != Kind::kClass) {
      lines += "  [" + KindOfMatch(match, ontology) + ']';
    }
    if (match.wording.role != Wording::Role::kLocalName &&
        match.wording.text != ontology.Label(match.entity)) {
      lines += "   " + RoleOf(match) + ": " + Printable(match.wording.text);
    }
    lines += '\n';
  }
  if (matches.size() <= most) return lines;
  return lines + "… and " + Grouped(matches.size() - most) + " more; a pipe or -o FILE gets all\n";
}

std::string SearchReport::Tsv() const {
  std::string lines;
  for (const SearchMatch& match : matches) {
    lines += TsvCell(ontology.terms().text(match.entity)) + '\t' +
             TsvCell(ontology.Label(match.entity)) + '\t' + KindOfMatch(match, ontology) + '\t' +
             RoleOf(match) + '\t' + TsvCell(MatchedText(match, names)) + '\n';
  }
  return lines;
}

std::string SearchReport::Json() const {
  const auto one = [&](const SearchMatch& match) {
    return '{' + JsonEntity(ontology, match.entity) + R"(,"id":)" +
           JsonString(names.ShortId(match.entity)) + R"(,"kind":)" +
           JsonString(KindOfMatch(match, ontology)) + R"(,"matched":)" + JsonString(RoleOf(match)) +
           R"(,"text":)" + JsonString(MatchedText(match, names)) + '}';
  };
  return R"({"search":)" + JsonString(text) + R"(,"matches":)" + JsonArray(matches, one) + "}\n";
}

}  // namespace elsat
