// An axiom about a property is tested with fresh classes X and Y, which a model may interpret as
// any one element each. So r ⊑ s follows exactly if ∃r.X ⊑ ∃s.X does.

#include "elsat/reasoner/entailment/axiom_goals.h"

#include <string>

#include "elsat/base/rows.h"
#include "elsat/ontology/data/datatypes.h"

namespace elsat {
namespace {

using enum Kind;

void ForEachPair(std::span<const TermId> members, auto separate) {
  for (size_t i = 0; i < members.size(); ++i) {
    for (size_t j = 0; j < i; ++j) separate(members[j], members[i]);
  }
}

}  // namespace

std::vector<Inclusion> AxiomGoals::Of(TermId axiom) {
  Read(axiom);
  if (goals_.empty()) goals_.push_back({kThing, kThing});
  return std::exchange(goals_, {});
}

bool AxiomGoals::AreMany(TermId axiom) {
  constexpr size_t kManyMembers = 32;
  constexpr size_t kManyValues = 200;
  const Kind kind = terms_.kind(axiom);
  if (IsPropertyAxiom(kind) && IsAboutData(kind) && Values().size() > kManyValues) return true;
  return InfoOf(kind).repetition == Repetition::kBag &&
         terms_.operands(axiom).size() > kManyMembers;
}

TermId AxiomGoals::Fresh(Kind kind, size_t number) {
  return table_.Leaf(kind, "urn:elsat:fresh:" + std::to_string(number));
}

TermId AxiomGoals::And(TermId a, TermId b) {
  const auto as_class = [&](TermId term) {
    return Fits(terms_.kind(term), Sort::kIndividual) ? table_.Make(kObjectOneOf, {term}) : term;
  };
  return table_.Make(kObjectIntersectionOf, {as_class(a), as_class(b)});
}

TermId AxiomGoals::Some(TermId property, TermId filler) {
  return table_.Make(IsData(property) ? kDataSomeValuesFrom : kObjectSomeValuesFrom,
                     {property, filler});
}

TermId AxiomGoals::Has(TermId property, TermId value) {
  return table_.Make(IsData(property) ? kDataHasValue : kObjectHasValue, {property, value});
}

// Takes apart what needs no reasoning by cases, so that a weak logic can decide more.
void AxiomGoals::Include(TermId sub, TermId super) {
  const Kind kind = terms_.kind(sub);
  if (Fits(kind, Sort::kDataRange)) {
    const TermId property = Fresh(kDataProperty);
    goals_.push_back({Some(property, sub), Some(property, super)});
  } else if (kind == kObjectUnionOf || kind == kObjectOneOf) {
    for (size_t at = 0; at < terms_.operands(sub).size(); ++at)
      Include(terms_.operand(sub, at), super);
  } else if (terms_.kind(super) == kObjectComplementOf) {
    goals_.push_back(Apart(sub, terms_.operand(super, 0)));
  } else {
    goals_.push_back({sub, super});
  }
}

// A cycle has half the goals of a star.
void AxiomGoals::Equate(Members members) {
  for (size_t at = 0; at < members.size(); ++at) {
    Include(members[at], members[(at + 1) % members.size()]);
  }
}

void AxiomGoals::Separate(Members members) {
  ForEachPair(members, [&](TermId a, TermId b) { goals_.push_back(Apart(a, b)); });
}

void AxiomGoals::Cover(TermId whole, Members parts) {
  Include(whole, table_.Make(kObjectUnionOf, parts));
}

void AxiomGoals::Domain(TermId property, TermId domain) {
  Include(Some(property, IsData(property) ? kRdfsLiteral : kThing), domain);
}

void AxiomGoals::Range(TermId property, TermId range) {
  if (IsData(property) && all_values_) {
    Include(Some(property, table_.Make(kDataComplementOf, {range})), kNothing);
  } else if (IsData(property)) {
    for (const TermId value : Values()) {
      const TermId alone = table_.Make(kDataOneOf, {value});
      const TermId in_range = table_.Make(kDataIntersectionOf, {alone, range});
      Include(Has(property, value), Some(property, in_range));
    }
  } else if (terms_.kind(range) == kObjectComplementOf) {
    Include(Some(property, terms_.operand(range, 0)), kNothing);
  } else {
    const TermId x = Fresh(kClass);
    goals_.push_back({Some(property, x), Some(property, And(x, range))});
  }
}

void AxiomGoals::Relate(TermId property, TermId subject, TermId object, bool holds) {
  const TermId related = Has(property, object);
  if (!holds) goals_.push_back(Apart(subject, related));
  if (holds && property != kTopDataProperty) Include(subject, related);
}

void AxiomGoals::IncludeProperty(TermId sub, TermId super) {
  if (!IsData(sub)) return Compose({&sub, 1}, super);
  if (super == kTopDataProperty) return;
  for (const TermId value : Values()) goals_.push_back({Has(sub, value), Has(super, value)});
}

void AxiomGoals::IncludeInInverse(TermId sub, TermId super) {
  const TermId x = Fresh(kClass, 0);
  const TermId y = Fresh(kClass, 1);
  goals_.push_back({And(x, Some(sub, y)), Some(sub, And(y, Some(super, x)))});
}

void AxiomGoals::Compose(Members steps, TermId super) {
  const TermId x = Fresh(kClass);
  TermId path = x;
  for (size_t at = steps.size(); at-- > 0;) path = Some(steps[at], path);
  Include(path, Some(super, x));
}

void AxiomGoals::SeparateProperties(Members members) {
  const std::vector<TermId> values =
      IsData(members[0]) ? Values() : std::vector{Fresh(kNamedIndividual)};
  ForEachPair(members, [&](TermId a, TermId b) {
    for (const TermId value : values) {
      const TermId first = Has(a, value);
      goals_.push_back(Apart(first, Has(b, value)));
    }
  });
}

void AxiomGoals::Functional(TermId property, bool inverse) {
  if (IsData(property) && all_values_) {
    const TermId two = table_.Number(2);
    return Include(table_.Make(kDataMinCardinality, {two, property, kRdfsLiteral}), kNothing);
  }
  if (IsData(property)) {
    // Whatever keeps two fresh values apart keeps two that the ontology names apart as well.
    for (const auto& [one, other] : FreshPairs()) {
      const TermId first = Has(property, one);
      goals_.push_back(Apart(first, Has(property, other)));
    }
    return;
  }
  if (inverse) {
    property = terms_.kind(property) == kObjectInverseOf
                   ? terms_.operand(property, 0)
                   : table_.Make(kObjectInverseOf, {property});
  }
  const TermId x = Fresh(kClass, 0);
  const TermId y = Fresh(kClass, 1);
  const TermId first = Some(property, x);
  goals_.push_back({And(first, Some(property, y)), Some(property, And(x, y))});
}

void AxiomGoals::Reflexive(TermId property, bool holds) {
  const TermId x = Fresh(holds ? kClass : kNamedIndividual);
  goals_.push_back(holds ? Inclusion{x, Some(property, x)} : Apart(x, Has(property, x)));
}

void AxiomGoals::Asymmetric(TermId property) {
  const TermId someone = Fresh(kNamedIndividual);
  goals_.push_back(Apart(someone, Some(property, Has(property, someone))));
}

// Two fresh individuals with the same key values must be one: {a} ⊓ K ⊓ ∃U.({b} ⊓ K) ⊑ {b}.
void AxiomGoals::Key(TermId keyed, Members object_properties, Members data_properties) {
  const TermId a = Fresh(kNamedIndividual, 0);
  const TermId b = Fresh(kNamedIndividual, 1);
  std::vector<TermId> conjuncts = {kThing, keyed};
  uint32_t number = 2;
  for (const TermId role : object_properties) {
    conjuncts.push_back(Has(role, Fresh(kNamedIndividual, number++)));
  }
  for (const TermId property : data_properties) {
    conjuncts.push_back(Has(property, VariableValue(table_, number++)));
  }
  const TermId alike = table_.Make(kObjectIntersectionOf, conjuncts);
  const TermId first = And(a, alike);
  Include(And(first, Some(kTopObjectProperty, And(b, alike))), b);
}

// Two different values of each datatype, outside the next smaller one.
std::vector<std::pair<TermId, TermId>> AxiomGoals::FreshPairs() {
  const TermId boolean = table_.Leaf(kDatatype, std::string(kXsd) + "boolean");
  std::vector<std::pair<TermId, TermId>> pairs = {
      {table_.Literal("false", boolean), table_.Literal("true", boolean)}};
  for (size_t index = 0; index < DatatypeInfos().size(); ++index) {
    const auto datatype = static_cast<Datatype>(index);
    if (datatype == Datatype::kBoolean) continue;
    const TermId first = FreshValue(table_, datatype, 0);
    pairs.emplace_back(first, FreshValue(table_, datatype, 1));
  }
  return pairs;
}

// A class cannot stand for one data value, so axioms about data are tested on the values that some
// axiom names, and on fresh ones, which behave like all the rest.
const std::vector<TermId>& AxiomGoals::Values() {
  if (all_values_) values_ = {VariableValue(table_, 0)};
  if (!values_.empty()) return values_;
  for (size_t index = 0; index < terms_.size(); ++index) {
    const Kind kind = terms_.kind(TermId(index));
    if (kind == kAnnotation || kind == kAnnotationAssertion) continue;
    for (const TermId operand : terms_.operands(TermId(index))) {
      if (terms_.kind(operand) == kLiteral &&
          ValueOf(terms_, operand).status == DataValue::Status::kKnown) {
        values_.push_back(operand);
      }
    }
  }
  for (const auto& [one, other] : FreshPairs()) values_.insert(values_.end(), {one, other});
  SortUnique(values_);
  return values_;
}

}  // namespace elsat
