#include "elsat/rules/calculi/el/coverage.h"

#include <algorithm>
#include <array>

#include "elsat/ontology/analysis/data_ranges.h"
#include "elsat/ontology/data/datatypes.h"

namespace elsat::el {
namespace {

using enum Kind;

constexpr auto kLimitations = std::to_array<Limitation>({
    {kObjectUnionOf, Support::kNegative},
    {kObjectOneOf, Support::kNegative},
    {kDataUnionOf, Support::kNowhere},
    {kDataOneOf, Support::kNegative},
    {kObjectComplementOf, Support::kPositive},
    {kDataComplementOf, Support::kNowhere},
    {kDatatypeRestriction, Support::kNowhere},
    {kObjectInverseOf, Support::kNowhere},
    {kObjectAllValuesFrom, Support::kNowhere},
    {kObjectMinCardinality, Support::kNowhere},
    {kObjectMaxCardinality, Support::kNowhere},
    {kObjectExactCardinality, Support::kNowhere},
    {kDataAllValuesFrom, Support::kNowhere},
    {kDataMinCardinality, Support::kNowhere},
    {kDataMaxCardinality, Support::kNowhere},
    {kDataExactCardinality, Support::kNowhere},
    {kDisjointUnion, Support::kNowhere},
    {kDisjointObjectProperties, Support::kNowhere},
    {kInverseObjectProperties, Support::kNowhere},
    {kFunctionalObjectProperty, Support::kNowhere},
    {kInverseFunctionalObjectProperty, Support::kNowhere},
    {kSymmetricObjectProperty, Support::kNowhere},
    {kAsymmetricObjectProperty, Support::kNowhere},
    {kDisjointDataProperties, Support::kNowhere},
});

// Nearly all terms are of these kinds.
bool IsCommon(Kind kind) {
  return kind == kClass || kind == kObjectProperty || kind == kSubClassOf ||
         kind == kEquivalentClasses || kind == kDisjointClasses || kind == kObjectIntersectionOf ||
         kind == kObjectSomeValuesFrom;
}

}  // namespace

std::span<const Limitation> Limitations() { return kLimitations; }

ProfileCoverage::ProfileCoverage(const LogicInput& input, const RoleHierarchy& roles)
    : Coverage(input.ontology, kLimitations), roles_(roles) {
  for (const AxiomId axiom : input.axioms) {
    const TermId term = input.ontology.term(axiom);
    if (terms_.kind(term) == kDatatypeDefinition)
      defined_datatypes_.insert(terms_.operand(term, 0));
  }
}

// A look at the kinds of all terms is far cheaper than one into each axiom.
std::vector<Gap> ProfileCoverage::GapsOfInput(const LogicInput& input) const {
  if (input.axioms.size() < terms_.size() / 16) return GapsIn(input.axioms, input.workers);
  std::array<bool, kKindCount> occurs = {};
  for (size_t at = 0; at < terms_.size(); ++at)
    occurs[static_cast<size_t>(terms_.kind(TermId(at)))] = true;
  for (size_t at = 0; at < kKindCount; ++at) {
    const auto kind = static_cast<Kind>(at);
    const bool is_part = Fits(kind, Sort::kClassExpression) || Fits(kind, Sort::kObjectProperty);
    if (occurs[at] && is_part && !IsCommon(kind)) return GapsIn(input.axioms, input.workers);
  }
  std::vector<AxiomId> others;
  std::ranges::copy_if(input.axioms, std::back_inserter(others), [&](AxiomId axiom) {
    return !IsCommon(terms_.kind(ontology_.term(axiom)));
  });
  return GapsIn(others, input.workers);
}

std::string ProfileCoverage::Judge(TermId term, Polarity polarity) const {
  const Kind kind = terms_.kind(term);
  if (IsCommon(kind)) return {};
  const std::span<const TermId> operands = terms_.operands(term);
  switch (kind) {
    case kObjectUnionOf:
    case kObjectOneOf:
    case kDataUnionOf:
    case kDataOneOf:
      if (std::ranges::count(operands, operands[0]) == std::ssize(operands)) return {};
      break;
    case kLiteral:
      return ObjectionToLiteral(terms_, term);
    case kDatatype: {
      if (term == kRdfsLiteral || defined_datatypes_.contains(term)) return {};
      const std::optional<DatatypeMatch> match = MatchDatatype(terms_.text(term));
      if (match && match->in_profile) return {};
      return "the datatype <" + std::string(terms_.text(term)) + '>';
    }
    default:
      break;
  }
  const std::string objection = Coverage::Judge(term, polarity);
  return objection.empty() ? JudgeProperties(term, polarity) : objection;
}

std::string ProfileCoverage::JudgeProperties(TermId term, Polarity polarity) const {
  const Kind kind = terms_.kind(term);
  std::span<const TermId> operands = terms_.operands(term);
  if ((kind == kObjectHasSelf && polarity == Polarity::kNegative) ||
      kind == kIrreflexiveObjectProperty) {
    if (operands[0] != kTopObjectProperty && !roles_.IsSimple(operands[0])) {
      return std::string(InfoOf(kind).name) + " of a property that a chain implies";
    }
  }
  if (kind == kSubObjectPropertyOf || kind == kSubDataPropertyOf) operands = operands.first(1);
  if (kind != kDataPropertyAssertion && std::ranges::count(operands, kTopDataProperty) != 0) {
    return "owl:topDataProperty other than as a superproperty";
  }
  const auto universal = [&](TermId property) {
    const RoleId role = roles_.Find(property);
    return role && roles_.IsUniversal(role);
  };
  if (kind == kObjectPropertyChain && std::ranges::any_of(operands, universal)) {
    return "a chain through a property that relates everything";
  }
  if (kind == kHasKey && std::ranges::any_of(terms_.operands(operands[1]), [&](TermId property) {
        return property != kTopObjectProperty && universal(property);
      })) {
    return "a key with a property above owl:topObjectProperty";
  }
  return {};
}

}  // namespace elsat::el
