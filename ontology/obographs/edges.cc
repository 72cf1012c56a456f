#include "elsat/ontology/obographs/edges.h"

#include <algorithm>
#include <array>
#include <optional>

namespace elsat {
namespace {

struct EdgeWord {
  std::string_view name_space;
  std::string_view name;
  Kind axiom;
  std::string_view alias;
};

constexpr auto kEdgeWords = std::to_array<EdgeWord>({
    {kRdfs, "subClassOf", Kind::kSubClassOf, "is_a"},
    {kRdfs, "subPropertyOf", Kind::kSubObjectPropertyOf},
    {kOwl, "inverseOf", Kind::kInverseObjectProperties, "inverse_of"},
    {kRdf, "type", Kind::kClassAssertion, "instance_of"},
    {kOwl, "equivalentClass", Kind::kEquivalentClasses, "equivalent_to"},
    {kOwl, "disjointWith", Kind::kDisjointClasses, "disjoint_from"},
    {kOwl, "equivalentProperty", Kind::kEquivalentObjectProperties},
    {kOwl, "sameAs", Kind::kSameIndividual},
    {kOwl, "differentFrom", Kind::kDifferentIndividuals},
    {kRdfs, "domain", Kind::kObjectPropertyDomain},
    {kRdfs, "range", Kind::kObjectPropertyRange},
});

const EdgeWord* WordOf(std::string_view iri) {
  const auto* const found = std::ranges::find_if(kEdgeWords, [&](const EdgeWord& word) {
    return iri.starts_with(word.name_space) && iri.substr(word.name_space.size()) == word.name;
  });
  return found == kEdgeWords.end() ? nullptr : found;
}

bool IsBuiltIn(std::string_view iri) {
  return iri.starts_with(kOwl) || iri.starts_with(kRdf) || iri.starts_with(kRdfs);
}

bool Is(const Terms& terms, TermId iri, Kind kind) {
  return static_cast<bool>(terms.FindPun(kind, iri));
}

bool IsOnly(const Terms& terms, TermId iri, Kind kind) {
  return Is(terms, iri, kind) && !Is(terms, iri, Kind::kClass);
}

// OBO has the same words for relations as for classes.
std::optional<Kind> KindOfWord(Kind kind, const Terms& terms, TermId subject) {
  using enum Kind;
  const bool is_sub = kind == kSubClassOf || kind == kSubObjectPropertyOf;
  if (IsOnly(terms, subject, kObjectProperty)) {
    if (kind == kEquivalentClasses) return kEquivalentObjectProperties;
    if (kind == kDisjointClasses) return kDisjointObjectProperties;
    return is_sub ? kSubObjectPropertyOf : kind;
  }
  if (IsOnly(terms, subject, kDataProperty)) {
    return is_sub ? std::optional(kSubDataPropertyOf) : std::nullopt;
  }
  if (IsOnly(terms, subject, kAnnotationProperty)) {
    return is_sub ? std::optional(kSubAnnotationPropertyOf) : std::nullopt;
  }
  return kind;
}

}  // namespace

std::string GraphEdge::IriOfWord(const std::string& word) {
  for (const auto& [name_space, name, axiom, alias] : kEdgeWords) {
    if (word == name || word == alias) return std::string(name_space).append(name);
  }
  return {};
}

void GraphEdge::Declare(Terms& terms) const {
  const EdgeWord* const word = WordOf(terms.text(predicate));
  if (word != nullptr && word->axiom == Kind::kClassAssertion && !IsBuiltIn(terms.text(object))) {
    terms.Pun(Kind::kNamedIndividual, subject);
  }
}

TermId GraphEdge::Axiom(Terms& terms) const {
  using enum Kind;
  if (const EdgeWord* const word = WordOf(terms.text(predicate))) {
    const std::optional<Kind> kind = KindOfWord(word->axiom, terms, subject);
    const bool is_assertion = kind == kClassAssertion;
    const bool is_plain = !IsBuiltIn(terms.text(object)) || Is(terms, object, kClass);
    if (!kind || (is_assertion && !is_plain)) return {};
    const auto operand = [&](size_t position, TermId iri) {
      return terms.Pun(*KindOfName(InfoOf(*kind).OperandSort(position)), iri);
    };
    return terms.Make(*kind, {operand(0, is_assertion ? object : subject),
                              operand(1, is_assertion ? subject : object)});
  }
  const bool is_relation = Is(terms, predicate, kObjectProperty);
  const bool annotates = !is_relation && (Is(terms, predicate, kAnnotationProperty) ||
                                          terms.text(predicate) == std::string(kRdfs) + "seeAlso");
  if (annotates || IsOnly(terms, subject, kObjectProperty)) {
    return terms.Make(kAnnotationAssertion,
                      {terms.Pun(kAnnotationProperty, predicate), subject, object});
  }
  if (!is_relation && (IsBuiltIn(terms.text(predicate)) || Is(terms, predicate, kDataProperty))) {
    return {};
  }
  const TermId relation = terms.Pun(kObjectProperty, predicate);
  const bool to_individual = IsOnly(terms, object, kNamedIndividual);
  if (IsOnly(terms, subject, kNamedIndividual) ||
      (to_individual && Is(terms, subject, kNamedIndividual))) {
    return terms.Make(kObjectPropertyAssertion, {relation, terms.Pun(kNamedIndividual, subject),
                                                 terms.Pun(kNamedIndividual, object)});
  }
  const TermId restriction =
      to_individual ? terms.Make(kObjectHasValue, {relation, terms.Pun(kNamedIndividual, object)})
                    : terms.Make(kObjectSomeValuesFrom, {relation, terms.Pun(kClass, object)});
  return terms.Make(kSubClassOf, {terms.Pun(kClass, subject), restriction});
}

}  // namespace elsat
