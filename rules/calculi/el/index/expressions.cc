#include "elsat/rules/calculi/el/index/expressions.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>

namespace elsat::el {
namespace {

using enum Kind;

bool IsIntersection(Kind kind) {
  return kind == kObjectIntersectionOf || kind == kDataIntersectionOf;
}

bool IsSingleton(std::span<const TermId> set) {
  return std::ranges::count(set, set[0]) == std::ssize(set);
}

}  // namespace

Expressions::Expressions(const Terms& terms, std::span<const TermId> classes, Index& index)
    : terms_(terms), index_(index), restrictions_(index), data_(terms, index, restrictions_) {
  index.concepts.Reserve(terms.size());
  for (const TermId named : classes) Awaited(named);
}

Expressions::Concepts& Expressions::ConceptsOf(TermId term) {
  if (term.index() >= by_term_.size()) by_term_.resize(terms_.size());
  return by_term_[term.index()];
}

// The recursion from here on is as deep as expressions are nested, which the readers limit.

ConceptId Expressions::Asserted(TermId expression) {
  if (const ConceptId known = ConceptsOf(expression).asserted) return known;
  const ConceptId made = MakeAsserted(expression);
  return ConceptsOf(expression).asserted = made;
}

ConceptId Expressions::Awaited(TermId expression) {
  if (const ConceptId known = ConceptsOf(expression).awaited) return known;
  const ConceptId made = MakeAwaited(expression);
  return ConceptsOf(expression).awaited = made;
}

void Expressions::Tell(ConceptId sub, TermId super, AxiomId axiom) {
  if (!IsIntersection(terms_.kind(super)))
    return index_.concepts.AddTold(sub, Asserted(super), axiom);
  for (const TermId operand : terms_.operands(super)) {
    index_.concepts.AddTold(sub, Asserted(operand), axiom);
  }
}

void Expressions::Tell(TermId sub, ConceptId super, AxiomId axiom) {
  if (!IsIntersection(terms_.kind(sub))) return index_.concepts.AddTold(Awaited(sub), super, axiom);
  absl::InlinedVector<ConceptId, 8> operands;
  for (const TermId operand : terms_.operands(sub)) operands.push_back(Awaited(operand));
  index_.concepts.AddConjunction(operands, super, axiom);
}

ConceptId Expressions::MakeAsserted(TermId term) {
  const std::span<const TermId> operands = terms_.operands(term);
  switch (terms_.kind(term)) {
    case kObjectIntersectionOf:
    case kDataIntersectionOf: {
      const ConceptId bundle = Fresh(term, Nature::kBundle);
      Tell(bundle, term, AxiomId());
      return bundle;
    }
    case kDataHasValue:
      data_.NoteAsserted(Role(operands[0]), Asserted(operands[1]));
      [[fallthrough]];
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
    case kDataSomeValuesFrom: {
      const ConceptId filler = Asserted(operands[1]);
      return restrictions_.Asserted(Role(operands[0]), filler);
    }
    case kObjectHasSelf:
      return restrictions_.Self(Role(operands[0]));
    case kDataOneOf:
      if (IsSingleton(operands)) data_.NoteAsserted(RoleId(), Asserted(operands[0]));
      [[fallthrough]];
    case kObjectOneOf:
    case kObjectUnionOf:
    case kDataUnionOf:
      return IsSingleton(operands) ? Asserted(operands[0]) : Name(term);
    case kObjectComplementOf:
    case kDataComplementOf: {
      const ConceptId complement = Name(term);
      index_.concepts.AddConjunction(complement, Awaited(operands[0]), kBottom);
      return complement;
    }
    case kObjectMinCardinality:
    case kObjectExactCardinality:
    case kDataMinCardinality:
    case kDataExactCardinality: {
      const ConceptId counted = Name(term);
      if (terms_.number(operands[0]) == 0) return counted;
      const ConceptId filler = Asserted(operands[2]);
      index_.concepts.AddTold(counted, restrictions_.Asserted(Role(operands[1]), filler));
      return counted;
    }
    default:
      return Awaited(term);
  }
}

ConceptId Expressions::MakeAwaited(TermId term) {
  const std::span<const TermId> operands = terms_.operands(term);
  switch (terms_.kind(term)) {
    case kClass:
      return index_.concepts.Add(Meaning::Of(term));
    case kNamedIndividual:
    case kAnonymousIndividual:
      return index_.AddNominal(Meaning::Of(term));
    case kDatatype:
      return data_.OfDatatype(term);
    case kLiteral:
      return data_.OfLiteral(term);
    case kObjectIntersectionOf:
    case kDataIntersectionOf: {
      const ConceptId all = Fresh(term, Nature::kOrdinary);
      Tell(term, all, AxiomId());
      return all;
    }
    case kObjectSomeValuesFrom:
    case kObjectHasValue:
    case kDataSomeValuesFrom:
    case kDataHasValue: {
      const ConceptId filler = Awaited(operands[1]);
      return Having(Role(operands[0]), filler);
    }
    case kObjectHasSelf:
      return restrictions_.AwaitedSelf(Role(operands[0]));
    case kObjectOneOf:
    case kDataOneOf:
    case kObjectUnionOf:
    case kDataUnionOf: {
      if (IsSingleton(operands)) return Awaited(operands[0]);
      const ConceptId either = Name(term);
      for (const TermId operand : operands) Tell(operand, either, AxiomId());
      return either;
    }
    default:
      return Name(term);
  }
}

ConceptId Expressions::Having(RoleId role, ConceptId filler) {
  if (index_.roles.IsUniversal(role)) return restrictions_.AwaitedAnywhere(role, filler);
  return restrictions_.Awaited(role, filler);
}

bool Expressions::SetApart(TermId defined_class) {
  if (ConceptsOf(defined_class).asserted) return false;
  const ConceptId asserted = Fresh(defined_class, Nature::kBundle);
  index_.concepts.AddTold(asserted, Awaited(defined_class));
  ConceptsOf(defined_class).asserted = asserted;
  return true;
}

ConceptId Expressions::Name(TermId term) {
  ConceptId& name = opaque_[term];
  if (!name) name = Fresh(term, Nature::kOrdinary);
  return name;
}

ConceptId Expressions::Fresh(TermId term, Nature nature) {
  if (InfoOf(terms_.kind(term)).sort == Sort::kDataRange) return data_.Opaque(term, nature);
  return index_.concepts.Add(Meaning::Of(term), nature);
}

}  // namespace elsat::el
