#include "elsat/rules/search/folp/hybrid.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/parts.h"

namespace elsat::folp {
namespace {

using enum Kind;

// n successors take n² inequalities.
constexpr uint32_t kMaxCardinality = 100;

constexpr auto kShoq = std::to_array<Kind>({kNumber,
                                            kClass,
                                            kObjectProperty,
                                            kNamedIndividual,
                                            kObjectIntersectionOf,
                                            kObjectUnionOf,
                                            kObjectComplementOf,
                                            kObjectOneOf,
                                            kObjectSomeValuesFrom,
                                            kObjectAllValuesFrom,
                                            kObjectHasValue,
                                            kObjectMinCardinality,
                                            kObjectMaxCardinality,
                                            kObjectExactCardinality,
                                            kSubClassOf,
                                            kEquivalentClasses,
                                            kDisjointClasses,
                                            kDisjointUnion,
                                            kSubObjectPropertyOf,
                                            kEquivalentObjectProperties,
                                            kObjectPropertyDomain,
                                            kObjectPropertyRange,
                                            kFunctionalObjectProperty,
                                            kTransitiveObjectProperty,
                                            kSameIndividual,
                                            kDifferentIndividuals,
                                            kClassAssertion,
                                            kObjectPropertyAssertion,
                                            kNegativeObjectPropertyAssertion});

[[noreturn]] void Refuse(const Location& place, const std::string& what) {
  throw Error(place,
              what +
                  " is outside SHOQ, and leaving an axiom out would be unsound under negation "
                  "as failure");
}

}  // namespace

Hybrid::Hybrid(const Ontology& ontology)
    : ontology_(ontology),
      terms_(ontology.terms()),
      axioms_(LogicalAxioms(ontology)),
      signature_(ontology),
      roles_(ontology, axioms_) {
  for (const Omission& omission : ontology.omissions()) {
    if (omission.logical) Refuse(ontology.Locate(omission.first), omission.what);
  }
  for (const AxiomId axiom : axioms_) RequireShoq(axiom);
  const auto add = [&](std::span<const TermId> entities, Arity arity) {
    for (const TermId entity : entities) {
      const std::string iri(terms_.text(entity));
      std::string local = iri.substr(iri.find_last_of("#/:") + 1);
      local[0] = absl::ascii_tolower(local[0]);
      entities_[{names_[entity] = '<' + iri + '>', arity}] = {entity};
      if (IsIdentifier(local)) entities_[{local, arity}].push_back(entity);
    }
  };
  add(std::span(signature_.classes).subspan(2), Arity::kUnary);
  add(signature_.object_properties, Arity::kBinary);
  add(signature_.individuals, Arity::kConstant);
  for (const auto& [key, entities] : entities_) {
    if (entities.size() == 1 && key.first[0] != '<') names_[entities[0]] = key.first;
  }
}

void Hybrid::RequireShoq(AxiomId axiom) const {
  const Location place = ontology_.Locate(ontology_.place(axiom));
  const TermId whole = ontology_.term(axiom);
  const bool transitivity = shif::IsTransitivityChain(terms_, whole);
  for (const TermId part : PartsOf(terms_, transitivity ? terms_.operand(whole, 1) : whole)) {
    const Kind kind = terms_.kind(part);
    if (std::ranges::count(kShoq, kind) == 0) Refuse(place, std::string(InfoOf(kind).name));
    if (part == kTopObjectProperty || part == kBottomObjectProperty) {
      Refuse(place, std::string(terms_.text(part)));
    }
    if (kind != kFunctionalObjectProperty && !IsCardinality(kind)) continue;
    const uint32_t bound = IsCardinality(kind) ? terms_.number(terms_.operand(part, 0)) : 1;
    if (bound > kMaxCardinality) {
      throw Error(place,
                  absl::StrCat("cardinalities above ", kMaxCardinality, " are not translated"));
    }
    if (bound > (kind == kObjectMinCardinality ? 1 : 0) &&
        !roles_.IsSimple(terms_.operand(part, IsCardinality(kind) ? 1 : 0))) {
      Refuse(place, "counting a property with a transitive subproperty");
    }
  }
}

std::string Hybrid::Rename(const std::string& name, Arity arity, const Location& place) const {
  const auto found = entities_.find({name, arity});
  if (found == entities_.end()) {
    if (name[0] == '<') throw Error(place, "the ontology has no entity " + name + " of this kind");
    return name;
  }
  const std::vector<TermId>& entities = found->second;
  if (entities.size() > 1) {
    throw Error(place, name + " is ambiguous; write " + names_.at(entities[0]) + " or " +
                           names_.at(entities[1]));
  }
  if (arity == Arity::kBinary && !roles_.IsSimple(entities[0])) {
    throw Error(place,
                "a rule cannot mention " + name +
                    ", which is transitive or has a transitive subproperty: it would not see "
                    "the closure. Define a class with that property, and use the class");
  }
  return names_.at(entities[0]);
}

std::optional<Warning> Hybrid::WarnOfUniqueNames() const {
  AxiomId equates;
  for (const AxiomId axiom : axioms_) {
    const TermId whole = ontology_.term(axiom);
    if (terms_.kind(whole) == kDifferentIndividuals &&
        terms_.operands(whole).size() >= signature_.individuals.size()) {
      return std::nullopt;
    }
    for (const TermId part : PartsOf(terms_, whole)) {
      const Kind kind = terms_.kind(part);
      if (!equates && (IsCardinality(kind) || kind == kObjectOneOf || kind == kObjectHasValue ||
                       kind == kFunctionalObjectProperty || kind == kSameIndividual)) {
        equates = axiom;
      }
    }
  }
  if (!equates || signature_.individuals.size() < 2) return std::nullopt;
  return Warning{
      ontology_.Locate(ontology_.place(equates)),
      "with rules, individuals of different names are different, though in OWL this axiom "
      "could make two the same; DifferentIndividuals over all of them says that you agree"};
}

}  // namespace elsat::folp
