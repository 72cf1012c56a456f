#include "elsat/rules/dl/coverage.h"

#include <algorithm>

#include "elsat/ontology/analysis/role_paths.h"
#include "elsat/rules/knowledge/translator.h"

namespace elsat::dl {

using enum Kind;

DlCoverage::DlCoverage(const Ontology& ontology, std::span<const AxiomId> axioms,
                       const RoleHierarchy& roles)
    : Coverage(ontology, std::span<const Limitation>()), roles_(roles), ranges_(ontology, axioms) {
  for (const AxiomId axiom : IrregularChains(roles)) irregular_.insert(ontology.term(axiom));
}

std::string DlCoverage::Judge(TermId term, Polarity /*polarity*/) const {
  const std::span<const TermId> operands = terms_.operands(term);
  switch (terms_.kind(term)) {
    case kLiteral:
      return ObjectionToLiteral(terms_, term);
    case kDatatype:
    case kDatatypeRestriction:
    case kDatatypeDefinition: {
      const std::lock_guard lock(mutex_);
      return ranges_.Objection(term);
    }
    case kSubObjectPropertyOf:
      return irregular_.contains(term) ? "a property chain that is not regular" : "";
    case kSubDataPropertyOf:
    case kEquivalentDataProperties:
    case kDisjointDataProperties: {
      const auto lower = terms_.kind(term) == kSubDataPropertyOf ? operands.first(1) : operands;
      return std::ranges::count(lower, kTopDataProperty) > 0
                 ? "owl:topDataProperty other than as a superproperty"
                 : "";
    }
    default:
      return JudgeSimplicity(term);
  }
}

std::string DlCoverage::JudgeSimplicity(TermId term) const {
  const Kind kind = terms_.kind(term);
  std::span<const TermId> properties = terms_.operands(term);
  if (kind >= kObjectMinCardinality && kind <= kObjectExactCardinality) {
    // These only say "some" or "none", which any property may.
    if (terms_.number(properties[0]) <= (kind == kObjectMinCardinality ? 1 : 0)) return {};
    properties = properties.subspan(1, 1);
  } else if (kind != kObjectHasSelf && kind != kFunctionalObjectProperty &&
             kind != kInverseFunctionalObjectProperty && kind != kIrreflexiveObjectProperty &&
             kind != kAsymmetricObjectProperty && kind != kDisjointObjectProperties) {
    return {};
  }
  const auto is_simple = [&](TermId property) { return sroiq::IsCountable(roles_, property); };
  if (std::ranges::all_of(properties, is_simple)) return {};
  return std::string(InfoOf(kind).name) + " of a property that is not simple";
}

}  // namespace elsat::dl
