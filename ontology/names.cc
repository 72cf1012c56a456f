// How entities are shown. naming/lookup.cc has the other direction.
#include "elsat/ontology/names.h"

#include <algorithm>

#include "elsat/ontology/manchester/renderer.h"
#include "elsat/ontology/naming/wordings.h"

namespace elsat {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// GO:0008219 for http://purl.obolibrary.org/obo/GO_0008219, or empty for another kind of IRI.
std::string OboId(std::string_view iri) {
  if (!iri.starts_with(kObo)) return {};
  std::string id(iri.substr(kObo.size()));
  const size_t split = id.rfind('_');
  if (split == kNowhere || id.find_first_of("/#") != kNowhere) return {};
  if (id.find_first_of("0123456789", split) == kNowhere) return {};
  id[split] = ':';
  return id;
}

}  // namespace

std::string Names::ShortId(TermId entity) const {
  const Terms& terms = ontology_.terms();
  if (terms.kind(entity) == Kind::kAnonymousIndividual) {
    return "_:" + std::string(terms.text(terms.operand(entity, 0)));
  }
  const std::string_view iri = terms.text(entity);
  if (std::string id = OboId(iri); !id.empty()) return id;
  const std::optional<std::string> curie = prefixes_.Abbreviate(iri);
  if (!curie) return std::string(LocalName(iri));
  return curie->starts_with(':') ? std::string(LocalName(iri)) : *curie;
}

std::string Names::Display(TermId entity) const {
  const Terms& terms = ontology_.terms();
  if (const TermId literal = ontology_.LabelLiteral(entity)) {
    const TermId text = terms.operand(literal, 0);
    const std::string label(terms.text(text));
    if (!label.empty()) return IsSharedLabel(text) ? label + " (" + UniqueId(entity) + ')' : label;
  }
  if (!IsLeaf(terms.kind(entity))) return ShortId(entity);
  const std::string_view customary = CustomaryLabel(terms.text(entity));
  return customary.empty() ? UniqueId(entity)
                           : std::string(customary) + " (" + ShortId(entity) + ')';
}

std::string Names::Render(TermId term) const {
  return RenderManchester(ontology_.terms(), term, [this](TermId name) { return Display(name); });
}

std::string Names::UniqueId(TermId entity) const {
  const Terms& terms = ontology_.terms();
  std::string id = ShortId(entity);
  if (id.find(':') != kNowhere) return id;
  std::call_once(local_names_compared_, [&] {
    IdTable first_of_name;
    for (size_t index = 0; index < terms.size(); ++index) {
      const TermId term(index);
      if (!IsEntity(terms.kind(term))) continue;
      const std::string_view name = LocalName(terms.text(term));
      const TermId first(first_of_name.FindOrInsert(HashBytes(name), index, [&](uint32_t other) {
        return LocalName(terms.text(TermId(other))) == name;
      }));
      if (terms.text(first) == terms.text(term)) continue;
      std::vector<std::string_view>& iris = namesakes_[name];
      if (iris.empty() && ShortId(first) == name) iris.push_back(terms.text(first));
      if (iris.size() < 2 && ShortId(term) == name &&
          std::ranges::count(iris, terms.text(term)) == 0) {
        iris.push_back(terms.text(term));
      }
    }
  });
  const auto others = namesakes_.find(std::string_view(id));
  const bool is_shared = others != namesakes_.end() && others->second.size() > 1;
  return is_shared ? '<' + std::string(terms.text(entity)) + '>' : id;
}

// Equal texts are one term, so no text is read here.
bool Names::IsSharedLabel(TermId text) const {
  std::call_once(labels_compared_, [this] {
    const Terms& terms = ontology_.terms();
    std::vector<bool> seen(terms.size());
    const auto for_each_label = [&](auto visit) {
      for (size_t index = 0; index < ontology_.axiom_count(); ++index) {
        const TermId axiom = ontology_.term(AxiomId(index));
        if (terms.kind(axiom) != Kind::kAnnotationAssertion) continue;
        const std::span<const TermId> parts = terms.operands(axiom);
        if (parts[0] != kRdfsLabel || terms.kind(parts[2]) != Kind::kLiteral) continue;
        visit(parts[1], parts[2], terms.operand(parts[2], 0));
      }
    };
    for_each_label([&](TermId /*subject*/, TermId /*literal*/, TermId label) {
      if (seen[label.index()]) bearers_[label] = 0;
      seen[label.index()] = true;
    });
    if (bearers_.empty()) return;
    for_each_label([&](TermId subject, TermId literal, TermId label) {
      const auto count = bearers_.find(label);
      if (count != bearers_.end() && ontology_.LabelLiteral(subject) == literal) ++count->second;
    });
  });
  const auto count = bearers_.find(text);
  return count != bearers_.end() && count->second > 1;
}

}  // namespace elsat
