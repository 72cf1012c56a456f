#include "elsat/reasoner/release/subjects.h"

#include <algorithm>

#include "elsat/ontology/parts.h"
#include "elsat/reasoner/release/release.h"

namespace elsat {
namespace {

std::span<const TermId> SubjectOperands(const Terms& terms, TermId axiom) {
  using enum Kind;
  const std::span<const TermId> all = terms.operands(axiom);
  switch (terms.kind(axiom)) {
    case kSubObjectPropertyOf:
      return all.subspan(terms.kind(all[0]) == kObjectPropertyChain ? 1 : 0, 1);
    case kClassAssertion:
    case kObjectPropertyAssertion:
    case kNegativeObjectPropertyAssertion:
    case kDataPropertyAssertion:
    case kNegativeDataPropertyAssertion:
    case kAnnotationAssertion:
      return all.subspan(1, 1);
    case kEquivalentClasses:
    case kDisjointClasses:
    case kEquivalentObjectProperties:
    case kDisjointObjectProperties:
    case kInverseObjectProperties:
    case kEquivalentDataProperties:
    case kDisjointDataProperties:
    case kSameIndividual:
    case kDifferentIndividuals:
    case kDlSafeRule:
      return all;
    default:
      return all.first(1);
  }
}

}  // namespace

std::vector<TermId> SubjectsOf(const Terms& terms, TermId axiom) {
  const std::span<const TermId> operands = SubjectOperands(terms, axiom);
  std::vector<TermId> subjects;
  std::ranges::copy_if(operands, std::back_inserter(subjects),
                       [&](TermId one) { return IsLeaf(terms.kind(one)); });
  if (!subjects.empty()) return subjects;
  for (const TermId operand : operands) {
    std::ranges::copy_if(PartsOf(terms, operand), std::back_inserter(subjects),
                         [&](TermId part) { return IsEntity(terms.kind(part)); });
  }
  return subjects;
}

void KeepBase(const Terms& terms, std::span<const std::string> prefixes, Draft& draft) {
  const auto is_own = [&](TermId subject) {
    return std::ranges::any_of(prefixes, [&](const std::string& prefix) {
      return terms.text(subject).starts_with(prefix);
    });
  };
  std::erase_if(draft, [&](AnnotatedAxiom one) {
    return std::ranges::none_of(SubjectsOf(terms, one.axiom), is_own);
  });
}

}  // namespace elsat
