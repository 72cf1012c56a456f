// An axiom about a property is tested with fresh classes X and Y, which a model may interpret as
// any one element each. So r ⊑ s follows exactly if ∃r.X ⊑ ∃s.X does.

#include "elsat/reasoner/entailment/axiom_goals.h"

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/base/rows.h"
#include "elsat/ontology/data/datatypes.h"
#include "elsat/ontology/limits.h"
#include "elsat/reasoner/entailment/rolling_up.h"

namespace elsat {
namespace {

using enum Kind;

class Restater {
 public:
  explicit Restater(Terms& terms) : terms_(terms) {}

  std::vector<Inclusion> Restate(TermId axiom) {
    const Kind kind = terms_.kind(axiom);
    const std::vector<TermId> operands = Operands(axiom);
    if (kind <= kDisjointUnion || kind == kSameIndividual || kind == kDifferentIndividuals) {
      RestateClassAxiom(kind, operands);
    } else if (kind <= kTransitiveObjectProperty) {
      RestateObjectPropertyAxiom(kind, operands);
    } else if (kind <= kDatatypeDefinition) {
      RestateDataAxiom(kind, operands);
    } else if (kind == kHasKey) {
      RestateKey(operands);
    } else {
      RestateAssertion(kind, operands);
    }
    if (goals_.empty()) goals_.push_back({kThing, kThing});
    return std::exchange(goals_, {});
  }

 private:
  // A copy, since making terms moves them.
  std::vector<TermId> Operands(TermId term) const {
    return {terms_.operands(term).begin(), terms_.operands(term).end()};
  }
  TermId Fresh(Kind kind, size_t number) {
    return terms_.Leaf(kind, "urn:elsat:fresh:" + std::to_string(number));
  }
  TermId AsClass(TermId term) {
    return Fits(terms_.kind(term), Sort::kIndividual) ? terms_.Make(kObjectOneOf, {term}) : term;
  }
  TermId And(TermId a, TermId b) {
    return terms_.Make(kObjectIntersectionOf, {AsClass(a), AsClass(b)});
  }
  TermId Some(TermId role, TermId filler) {
    return terms_.Make(kObjectSomeValuesFrom, {role, filler});
  }
  TermId SomeData(TermId property, TermId range) {
    return terms_.Make(kDataSomeValuesFrom, {property, range});
  }
  TermId Has(TermId property, TermId value) {
    const bool data = terms_.kind(value) == kLiteral;
    return terms_.Make(data ? kDataHasValue : kObjectHasValue, {property, value});
  }

  // Takes apart what needs no reasoning by cases, so that a weak logic can decide more.
  void Include(TermId sub, TermId super) {
    if (terms_.kind(sub) == kObjectUnionOf || terms_.kind(sub) == kObjectOneOf) {
      for (const TermId part : Operands(sub)) Include(part, super);
    } else if (terms_.kind(super) == kObjectComplementOf) {
      goals_.push_back({And(sub, terms_.operand(super, 0)), kNothing});
    } else {
      goals_.push_back({sub, super});
    }
  }

  static void AroundCycle(std::span<const TermId> members, auto include) {
    for (size_t i = 0; i < members.size(); ++i) {
      include(members[i], members[(i + 1) % members.size()]);
    }
  }

  static void ForEachPair(std::span<const TermId> members, auto separate) {
    for (size_t i = 0; i < members.size(); ++i) {
      for (size_t j = 0; j < i; ++j) separate(members[j], members[i]);
    }
  }

  void RestateClassAxiom(Kind kind, std::span<const TermId> operands) {
    const auto separate = [&](TermId a, TermId b) { Include(And(a, b), kNothing); };
    switch (kind) {
      case kSubClassOf:
        return Include(operands[0], operands[1]);
      case kEquivalentClasses:
      case kSameIndividual:
        return AroundCycle(operands, [&](TermId a, TermId b) { Include(a, b); });
      case kDisjointUnion: {
        const TermId parts = terms_.Make(kObjectUnionOf, operands.subspan(1));
        Include(parts, operands[0]);
        Include(operands[0], parts);
        return ForEachPair(operands.subspan(1), separate);
      }
      default:
        return ForEachPair(operands, separate);
    }
  }

  void RestateObjectPropertyAxiom(Kind kind, std::span<const TermId> operands) {
    const TermId x = Fresh(kClass, 0);
    const TermId y = Fresh(kClass, 1);
    const TermId someone = Fresh(kNamedIndividual, 0);
    const TermId r = operands[0];
    const auto imply = [&](std::vector<TermId> chain, TermId super) {
      TermId path = x;
      for (; !chain.empty(); chain.pop_back()) path = Some(chain.back(), path);
      Include(path, Some(super, x));
    };
    const auto invert = [&](TermId forth, TermId back) {
      const TermId sub = And(x, Some(forth, y));
      Include(sub, Some(forth, And(y, Some(back, x))));
    };
    const auto limit_to_one = [&](TermId role) {
      const TermId sub = And(Some(role, x), Some(role, y));
      Include(sub, Some(role, And(x, y)));
    };
    switch (kind) {
      case kSubObjectPropertyOf:
        return imply(terms_.kind(r) == kObjectPropertyChain ? Operands(r) : std::vector{r},
                     operands[1]);
      case kEquivalentObjectProperties:
        return AroundCycle(operands, [&](TermId a, TermId b) { imply({a}, b); });
      case kDisjointObjectProperties:
        return ForEachPair(operands, [&](TermId a, TermId b) {
          Include(And(Has(a, someone), Has(b, someone)), kNothing);
        });
      case kInverseObjectProperties:
        return AroundCycle(operands, invert);
      case kObjectPropertyDomain:
        return Include(Some(r, kThing), operands[1]);
      case kObjectPropertyRange:
        if (terms_.kind(operands[1]) == kObjectComplementOf) {
          return Include(Some(r, terms_.operand(operands[1], 0)), kNothing);
        }
        return Include(Some(r, x), Some(r, And(x, operands[1])));
      case kFunctionalObjectProperty:
        return limit_to_one(r);
      case kInverseFunctionalObjectProperty:
        return limit_to_one(terms_.kind(r) == kObjectInverseOf
                                ? terms_.operand(r, 0)
                                : terms_.Make(kObjectInverseOf, {r}));
      case kReflexiveObjectProperty:
        return Include(x, Some(r, x));
      case kIrreflexiveObjectProperty:
        return Include(And(someone, Has(r, someone)), kNothing);
      case kSymmetricObjectProperty:
        return invert(r, r);
      case kAsymmetricObjectProperty:
        return Include(And(someone, Some(r, Has(r, someone))), kNothing);
      default:
        return imply({r, r}, r);
    }
  }

  // A class cannot stand for one data value, so these axioms are tested on each kind of value.
  void RestateDataAxiom(Kind kind, std::span<const TermId> operands) {
    const TermId p = operands[0];
    const auto imply = [&](TermId sub, TermId super) {
      if (super == kTopDataProperty) return;
      for (const TermId value : Values()) Include(Has(sub, value), Has(super, value));
    };
    switch (kind) {
      case kSubDataPropertyOf:
        return imply(p, operands[1]);
      case kEquivalentDataProperties:
        return AroundCycle(operands, imply);
      case kDisjointDataProperties:
        return ForEachPair(operands, [&](TermId a, TermId b) {
          for (const TermId value : Values()) Include(And(Has(a, value), Has(b, value)), kNothing);
        });
      case kDataPropertyDomain:
        return Include(SomeData(p, kRdfsLiteral), operands[1]);
      case kDataPropertyRange:
        for (const TermId value : Values()) {
          const TermId alone = terms_.Make(kDataOneOf, {value});
          const TermId in_range = terms_.Make(kDataIntersectionOf, {alone, operands[1]});
          Include(Has(p, value), SomeData(p, in_range));
        }
        return;
      case kFunctionalDataProperty:
        // Whatever keeps two fresh values apart keeps two that the ontology names apart as well.
        for (const auto& [one, other] : FreshPairs()) {
          Include(And(Has(p, one), Has(p, other)), kNothing);
        }
        return;
      default:
        return AroundCycle(operands, [&](TermId a, TermId b) {
          const TermId property = Fresh(kDataProperty, 0);
          Include(SomeData(property, a), SomeData(property, b));
        });
    }
  }

  // Two different values of each datatype, outside the next smaller one.
  std::vector<std::pair<TermId, TermId>> FreshPairs() {
    const TermId boolean = terms_.Leaf(kDatatype, std::string(kXsd) + "boolean");
    std::vector<std::pair<TermId, TermId>> pairs = {
        {terms_.Literal("false", boolean), terms_.Literal("true", boolean)}};
    for (size_t index = 0; index < DatatypeInfos().size(); ++index) {
      const auto datatype = static_cast<Datatype>(index);
      if (datatype == Datatype::kBoolean) continue;
      const TermId first = FreshValue(terms_, datatype, 0);
      pairs.emplace_back(first, FreshValue(terms_, datatype, 1));
    }
    return pairs;
  }

  // The values that some axiom names, and fresh ones, which behave like all the rest.
  const std::vector<TermId>& Values() {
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

  // Two fresh individuals with the same key values must be one: {a} ⊓ K ⊓ ∃U.({b} ⊓ K) ⊑ {b}.
  void RestateKey(std::span<const TermId> operands) {
    const TermId a = Fresh(kNamedIndividual, 0);
    const TermId b = Fresh(kNamedIndividual, 1);
    std::vector<TermId> conjuncts = {kThing, operands[0]};
    uint32_t number = 2;
    for (const TermId role : Operands(operands[1])) {
      conjuncts.push_back(Has(role, Fresh(kNamedIndividual, number++)));
    }
    for (const TermId property : Operands(operands[2])) {
      conjuncts.push_back(Has(property, VariableValue(terms_, number++)));
    }
    const TermId keyed = terms_.Make(kObjectIntersectionOf, conjuncts);
    const TermId first = And(a, keyed);
    Include(And(first, Some(kTopObjectProperty, And(b, keyed))), b);
  }

  void RestateAssertion(Kind kind, std::span<const TermId> operands) {
    if (kind == kClassAssertion) return Include(operands[1], operands[0]);
    const TermId related = Has(operands[0], operands[2]);
    if (kind == kNegativeObjectPropertyAssertion || kind == kNegativeDataPropertyAssertion) {
      Include(And(operands[1], related), kNothing);
    } else if (operands[0] != kTopDataProperty) {
      Include(operands[1], related);
    }
  }

  Terms& terms_;
  std::vector<Inclusion> goals_;
  std::vector<TermId> values_;
};

// A chain is restated as one level of nesting for each step, and the logics recurse on those.
bool HasLongChain(const Terms& terms, TermId axiom) {
  return terms.kind(axiom) == kSubObjectPropertyOf &&
         std::ssize(terms.operands(terms.operand(axiom, 0))) > kMaxNesting;
}

}  // namespace

std::vector<AxiomGoals> GoalsOf(std::span<const TermId> axioms, Terms& terms) {
  const std::vector<TermId> named = RollUp(axioms, terms);
  Restater restater(terms);
  std::vector<AxiomGoals> goals;
  for (const TermId axiom : named) {
    if (HasLongChain(terms, axiom)) {
      goals.push_back({{{kThing, kNothing}},
                       "a chain of more than " + std::to_string(kMaxNesting) + " properties"});
      continue;
    }
    goals.push_back({restater.Restate(axiom)});
    // An anonymous individual that is left over is read as "anything", which asks for too much.
    if (HasAnonymousIndividual(terms, axiom))
      goals.back().obstacle = "an anonymous individual outside a tree";
  }
  return goals;
}

}  // namespace elsat
