// What each kind of logical axiom says, written once.
#pragma once

#include <span>

#include "elsat/ontology/ontology.h"

namespace elsat {

// Restates axioms in a few kinds of statement. Whoever translates OWL overrides those that it can
// use. The rest are passed over, which is sound, and which its Coverage must report.
//
// An individual stands for the class of itself alone. Data ranges, data properties and literals
// appear in the places of classes, object properties and individuals. Terms may be added meanwhile.
class AxiomReader {
 public:
  virtual ~AxiomReader() = default;

  // An axiom of the ontology, or any other in its table.
  void Read(AxiomId axiom);
  void Read(TermId axiom);

 protected:
  using Members = std::span<const TermId>;

  explicit AxiomReader(const Ontology& ontology) : ontology_(ontology), terms_(ontology.terms()) {}

  // The one that is being read, if it was given by its id.
  AxiomId axiom() const { return axiom_; }

  // sub ⊑ super
  virtual void Include(TermId /*sub*/, TermId /*super*/) {}
  // All are equal. By default, that is inclusions between the first and each other one, which keeps
  // a proof at two steps however many there are.
  virtual void Equate(Members members);
  // No two have a common instance.
  virtual void Separate(Members /*members*/) {}
  // whole ⊑ part₁ ⊔ … ⊔ partₙ
  virtual void Cover(TermId /*whole*/, Members /*parts*/) {}

  // ∃property.⊤ ⊑ domain, and ⊤ ⊑ ∀property.range
  virtual void Domain(TermId /*property*/, TermId /*domain*/) {}
  virtual void Range(TermId /*property*/, TermId /*range*/) {}
  // property(subject, object), or its negation
  virtual void Relate(TermId /*property*/, TermId /*subject*/, TermId /*object*/, bool /*holds*/) {}

  // sub ⊑ super, sub ⊑ super⁻, and step₁ ∘ … ∘ stepₙ ⊑ super. Transitivity is r ∘ r ⊑ r.
  virtual void IncludeProperty(TermId /*sub*/, TermId /*super*/) {}
  virtual void IncludeInInverse(TermId /*sub*/, TermId /*super*/) {}
  virtual void Compose(Members /*steps*/, TermId /*super*/) {}
  virtual void SeparateProperties(Members /*members*/) {}
  // Of the property, or of its inverse.
  virtual void Functional(TermId /*property*/, bool /*inverse*/) {}
  // Everything is related to itself, or nothing is.
  virtual void Reflexive(TermId /*property*/, bool /*holds*/) {}
  virtual void Asymmetric(TermId /*property*/) {}
  virtual void Key(TermId /*keyed*/, Members /*object_properties*/, Members /*data_properties*/) {}

  const Ontology& ontology_;
  const Terms& terms_;

 private:
  void ReadAboutClasses(Kind kind, Members operands);
  void ReadAboutProperties(Kind kind, Members operands);

  AxiomId axiom_;
};

// Whether the steps and their result say r ∘ r ⊑ r.
inline bool IsTransitivity(std::span<const TermId> steps, TermId super) {
  return steps.size() == 2 && steps[0] == super && steps[1] == super;
}
// Whether the axiom says so with a chain.
bool IsTransitivityChain(const Terms& terms, TermId axiom);

// Of an axiom: whether it speaks of properties, their domains and ranges included.
constexpr bool IsPropertyAxiom(Kind kind) {
  return kind >= Kind::kSubObjectPropertyOf && kind <= Kind::kFunctionalDataProperty;
}
// Of an axiom or a class expression: whether it is made for data.
constexpr bool IsAboutData(Kind kind) {
  return (kind >= Kind::kDataSomeValuesFrom && kind <= Kind::kDataExactCardinality) ||
         (kind >= Kind::kSubDataPropertyOf && kind <= Kind::kDatatypeDefinition) ||
         kind == Kind::kDataPropertyAssertion || kind == Kind::kNegativeDataPropertyAssertion;
}

}  // namespace elsat
