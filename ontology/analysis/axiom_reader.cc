#include "elsat/ontology/analysis/axiom_reader.h"

#include <absl/container/inlined_vector.h>

#include <array>

namespace elsat {
namespace {

using enum Kind;

// Adding a term moves the operands of all.
absl::InlinedVector<TermId, 4> CopyOperands(const Terms& terms, TermId term) {
  return {terms.operands(term).begin(), terms.operands(term).end()};
}

}  // namespace

bool IsTransitivityChain(const Terms& terms, TermId axiom) {
  return terms.kind(axiom) == kSubObjectPropertyOf &&
         IsTransitivity(terms.operands(terms.operand(axiom, 0)), terms.operand(axiom, 1));
}

void AxiomReader::Read(AxiomId axiom) {
  axiom_ = axiom;
  Read(ontology_.term(axiom));
}

void AxiomReader::Read(TermId axiom) {
  const Kind kind = terms_.kind(axiom);
  if (kind == kSubClassOf) return Include(terms_.operand(axiom, 0), terms_.operand(axiom, 1));
  const auto operands = CopyOperands(terms_, axiom);
  IsPropertyAxiom(kind) ? ReadAboutProperties(kind, operands) : ReadAboutClasses(kind, operands);
}

void AxiomReader::Equate(Members members) {
  for (const TermId member : members.subspan(1)) {
    Include(members[0], member);
    Include(member, members[0]);
  }
}

void AxiomReader::ReadAboutClasses(Kind kind, Members operands) {
  switch (kind) {
    case kEquivalentClasses:
    case kSameIndividual:
    case kDatatypeDefinition:
      return Equate(operands);
    case kDisjointClasses:
    case kDifferentIndividuals:
      return Separate(operands);
    case kDisjointUnion:
      for (const TermId part : operands.subspan(1)) Include(part, operands[0]);
      Cover(operands[0], operands.subspan(1));
      return Separate(operands.subspan(1));
    case kHasKey:
      return Key(operands[0], CopyOperands(terms_, operands[1]), CopyOperands(terms_, operands[2]));
    case kClassAssertion:
      return Include(operands[1], operands[0]);
    case kObjectPropertyAssertion:
    case kDataPropertyAssertion:
      return Relate(operands[0], operands[1], operands[2], /*holds=*/true);
    case kNegativeObjectPropertyAssertion:
    case kNegativeDataPropertyAssertion:
      return Relate(operands[0], operands[1], operands[2], /*holds=*/false);
    default:
      return;
  }
}

void AxiomReader::ReadAboutProperties(Kind kind, Members operands) {
  const TermId first = operands[0];
  switch (kind) {
    case kSubObjectPropertyOf:
    case kSubDataPropertyOf:
      if (terms_.kind(first) != kObjectPropertyChain) return IncludeProperty(first, operands[1]);
      return Compose(CopyOperands(terms_, first), operands[1]);
    case kEquivalentObjectProperties:
    case kEquivalentDataProperties:
      for (size_t at = 0; at < operands.size(); ++at) {
        IncludeProperty(operands[at], operands[(at + 1) % operands.size()]);
      }
      return;
    case kDisjointObjectProperties:
    case kDisjointDataProperties:
      return SeparateProperties(operands);
    case kInverseObjectProperties:
      IncludeInInverse(first, operands[1]);
      return IncludeInInverse(operands[1], first);
    case kSymmetricObjectProperty:
      return IncludeInInverse(first, first);
    case kTransitiveObjectProperty:
      return Compose(std::array{first, first}, first);
    case kObjectPropertyDomain:
    case kDataPropertyDomain:
      return Domain(first, operands[1]);
    case kObjectPropertyRange:
    case kDataPropertyRange:
      return Range(first, operands[1]);
    case kFunctionalObjectProperty:
    case kFunctionalDataProperty:
    case kInverseFunctionalObjectProperty:
      return Functional(first, kind == kInverseFunctionalObjectProperty);
    case kReflexiveObjectProperty:
    case kIrreflexiveObjectProperty:
      return Reflexive(first, kind == kReflexiveObjectProperty);
    case kAsymmetricObjectProperty:
      return Asymmetric(first);
    default:
      return;
  }
}

}  // namespace elsat
