#include "elsat/ontology/naming/wordings.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cwctype>
#include <utility>

#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/iri.h"

namespace elsat {
namespace {

using enum Wording::Role;

struct NamingProperty {
  std::string_view name_space;
  std::string_view name;
  Wording::Role role;
};

constexpr auto kNamingProperties = std::to_array<NamingProperty>({
    {kRdfs, "label", kLabel},
    {kOboInOwl, "hasExactSynonym", kExactSynonym},
    {kOboInOwl, "shorthand", kExactSynonym},
    {kSkos, "prefLabel", kExactSynonym},
    {kSkos, "altLabel", kExactSynonym},
    {kOboInOwl, "hasNarrowSynonym", kOtherSynonym},
    {kOboInOwl, "hasBroadSynonym", kOtherSynonym},
    {kOboInOwl, "hasRelatedSynonym", kOtherSynonym},
    {kOboInOwl, "hasSynonym", kOtherSynonym},
    {kObo, "IAO_0000118", kOtherSynonym},
    {kSkos, "hiddenLabel", kOtherSynonym},
});

// Of the OBO Relation Ontology, sorted by id.
constexpr auto kCustomaryLabels = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"BFO_0000050", "part of"},
    {"BFO_0000051", "has part"},
    {"BFO_0000062", "preceded by"},
    {"BFO_0000063", "precedes"},
    {"BFO_0000066", "occurs in"},
    {"RO_0000052", "characteristic of"},
    {"RO_0000053", "has characteristic"},
    {"RO_0000056", "participates in"},
    {"RO_0000057", "has participant"},
    {"RO_0000086", "has quality"},
    {"RO_0000087", "has role"},
    {"RO_0001000", "derives from"},
    {"RO_0001025", "located in"},
    {"RO_0002104", "has plasma membrane part"},
    {"RO_0002131", "overlaps"},
    {"RO_0002160", "only in taxon"},
    {"RO_0002162", "in taxon"},
    {"RO_0002170", "connected to"},
    {"RO_0002176", "connects"},
    {"RO_0002202", "develops from"},
    {"RO_0002211", "regulates"},
    {"RO_0002212", "negatively regulates"},
    {"RO_0002213", "positively regulates"},
    {"RO_0002215", "capable of"},
    {"RO_0002216", "capable of part of"},
    {"RO_0002220", "adjacent to"},
    {"RO_0002233", "has input"},
    {"RO_0002234", "has output"},
    {"RO_0002296", "results in development of"},
    {"RO_0002298", "results in morphogenesis of"},
    {"RO_0002433", "contributes to morphology of"},
    {"RO_0002473", "composed primarily of"},
    {"RO_0004008", "has primary output"},
    {"RO_0004009", "has primary input"},
});

std::string IriOfProperty(const NamingProperty& property) {
  return std::string(property.name_space).append(property.name);
}

// Upper case first, so that the two lower-case sigmas of Greek agree.
uint32_t FoldedCharacter(uint32_t code) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode == nullptr ? code : towlower_l(towupper_l(code, unicode), unicode);
}

}  // namespace

void ForEachWording(const Terms& terms, absl::FunctionRef<void(const Wording&)> visit) {
  std::vector<std::pair<TermId, Wording::Role>> roles;
  for (const NamingProperty& property : kNamingProperties) {
    const TermId known = terms.FindLeaf(Kind::kAnnotationProperty, IriOfProperty(property));
    if (known) roles.emplace_back(known, property.role);
  }
  for (size_t index = 0; index < terms.size(); ++index) {
    const TermId term(index);
    const Kind kind = terms.kind(term);
    if (IsEntity(kind)) visit({term, kLocalName, LocalName(terms.text(term))});
    if (kind == Kind::kObjectProperty) {
      const std::string_view label = CustomaryLabel(terms.text(term));
      if (!label.empty()) visit({term, kExactSynonym, label});
    }
    if (kind != Kind::kAnnotationAssertion) continue;
    const std::span<const TermId> parts = terms.operands(term);
    const auto role = std::ranges::find(roles, parts[0], &std::pair<TermId, Wording::Role>::first);
    if (role != roles.end() && terms.kind(parts[1]) == Kind::kIri &&
        terms.kind(parts[2]) == Kind::kLiteral) {
      visit({parts[1], role->second, terms.text(terms.operand(parts[2], 0))});
    }
  }
}

std::vector<std::string> PropertiesOf(Wording::Role role) {
  std::vector<std::string> iris;
  for (const NamingProperty& property : kNamingProperties) {
    if (property.role == role) iris.push_back(IriOfProperty(property));
  }
  return iris;
}

std::string_view CustomaryLabel(std::string_view iri) {
  if (!iri.starts_with(kObo)) return {};
  const auto found =
      std::ranges::equal_range(kCustomaryLabels, iri.substr(kObo.size()), {},
                               &std::pair<std::string_view, std::string_view>::first);
  return found.empty() ? std::string_view() : found.front().second;
}

std::string Folded(std::string_view text) {
  constexpr uint32_t kNoBreakSpace = 0xA0;
  std::string folded;
  folded.reserve(text.size());
  for (size_t at = 0; at < text.size();) {
    const auto [code, length] = DecodeUtf8(text.substr(at));
    if (length != 0 && (code <= ' ' || code == '_' || code == ':' || code == kNoBreakSpace)) {
      if (!folded.empty() && folded.back() != ' ') folded += ' ';
    } else if (length <= 1) {
      folded += absl::ascii_tolower(text[at]);
    } else {
      AppendUtf8(folded, FoldedCharacter(code));
    }
    at += std::max<size_t>(length, 1);
  }
  if (folded.ends_with(' ')) folded.pop_back();
  return folded;
}

}  // namespace elsat
