#include "elsat/rules/search/folp/hybrid.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <absl/strings/str_split.h>
#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/analysis/coverage.h"
#include "elsat/ontology/parts.h"

namespace elsat::folp {
namespace {

using enum Kind;

// n successors take n² inequalities.
constexpr uint32_t kMaxCardinality = 100;

// Its table, and what may be counted.
class ShoqCoverage final : public Coverage {
 public:
  ShoqCoverage(const Ontology& ontology, const RoleHierarchy& roles)
      : Coverage(ontology, Constructs()), roles_(roles) {}

 private:
  static std::vector<std::string> Constructs() {
    return absl::StrSplit(
        "owl:Nothing ObjectIntersectionOf ObjectUnionOf ObjectComplementOf ObjectOneOf "
        "ObjectSomeValuesFrom ObjectAllValuesFrom ObjectHasValue ObjectMinCardinality "
        "ObjectMaxCardinality ObjectExactCardinality SubClassOf EquivalentClasses DisjointClasses "
        "DisjointUnion SubObjectPropertyOf EquivalentObjectProperties ObjectPropertyDomain "
        "ObjectPropertyRange FunctionalObjectProperty TransitiveObjectProperty SameIndividual "
        "DifferentIndividuals ClassAssertion ObjectPropertyAssertion "
        "NegativeObjectPropertyAssertion",
        ' ');
  }

  std::optional<std::span<const TermId>> LookThrough(TermId term, Polarity) const override {
    if (!IsTransitivityChain(terms_, term)) return std::nullopt;
    return terms_.operands(term).last(1);
  }

  std::string Judge(TermId term, Polarity polarity) const override {
    const Kind kind = terms_.kind(term);
    if (kind == kAnonymousIndividual) return std::string(InfoOf(kind).name);
    std::string objection = Coverage::Judge(term, polarity);
    const bool counts = IsCardinality(kind);
    if (!objection.empty() || (!counts && kind != kFunctionalObjectProperty)) return objection;
    const uint32_t bound = counts ? terms_.number(terms_.operand(term, 0)) : 1;
    if (bound > kMaxCardinality) return absl::StrCat("a cardinality above ", kMaxCardinality);
    const bool allowed = bound <= (kind == kObjectMinCardinality ? 1 : 0) ||
                         roles_.IsSimple(terms_.operand(term, counts ? 1 : 0));
    return allowed ? "" : "counting a property with a transitive subproperty";
  }

  const RoleHierarchy& roles_;
};

[[noreturn]] void Refuse(const Location& place, const std::string& what) {
  throw Error(place, what +
                         " is outside SHOQ as elsat translates it, and leaving an axiom out would "
                         "be unsound under negation as failure");
}

}  // namespace

Hybrid::Hybrid(const LogicInput& input)
    : ontology_(input.ontology),
      terms_(ontology_.terms()),
      axioms_(input.axioms),
      signature_(input.signature),
      roles_(ontology_, axioms_, RoleHierarchy::With::kInverses, input.cancellation) {
  for (const Omission& omission : ontology_.omissions()) {
    if (omission.logical) Refuse(ontology_.Locate(omission.first), omission.what);
  }
  for (const Gap& gap : ShoqCoverage(ontology_, roles_).GapsIn(axioms_, input.workers)) {
    Refuse(ontology_.Locate(gap.first), gap.what);
  }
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
