#include "elsat/rules/search/shif/coverage.h"

#include <algorithm>
#include <array>
#include <string>

#include "elsat/ontology/analysis/axiom_reader.h"

namespace elsat::shif {
namespace {

using enum Kind;
using enum Support;

constexpr auto kBeyondShif = std::to_array<Limitation>({
    {kObjectOneOf, kNegative},
    {kObjectHasValue, kNegative},
    {kObjectHasSelf, kNowhere},
    {kDisjointObjectProperties, kNowhere},
    {kReflexiveObjectProperty, kNowhere},
    {kIrreflexiveObjectProperty, kNowhere},
    {kAsymmetricObjectProperty, kNowhere},
    {kHasKey, kNowhere},
});

constexpr auto kBeyondSi = std::to_array<Limitation>({
    {kSubObjectPropertyOf, kNowhere},
    {kEquivalentObjectProperties, kNowhere},
    {kFunctionalObjectProperty, kNowhere},
    {kInverseFunctionalObjectProperty, kNowhere},
});

constexpr std::string_view kNotSimple = "counting a property with a transitive subproperty";

}  // namespace

FragmentCoverage::FragmentCoverage(const Ontology& ontology, const RoleHierarchy& roles,
                                   Fragment fragment)
    : Coverage(ontology, kBeyondShif), roles_(roles), fragment_(fragment) {}

// Passes over the nominals that only make an assertion out of an expression.
std::optional<std::span<const TermId>> FragmentCoverage::LookThrough(TermId term,
                                                                     Polarity polarity) const {
  const Kind kind = terms_.kind(term);
  const std::span<const TermId> operands = terms_.operands(term);
  if (kind == kSubObjectPropertyOf && operands[1] == kTopObjectProperty) return operands.first(0);
  const bool asserts = kind == kClassAssertion || kind == kObjectIntersectionOf ||
                       kind == kObjectHasValue || (kind == kObjectOneOf && operands.size() == 1) ||
                       (kind == kObjectSomeValuesFrom && IsNamed(operands[1]));
  return asserts && polarity == Polarity::kPositive ? std::optional(operands) : std::nullopt;
}

bool FragmentCoverage::IsNamed(TermId expression) const {
  const std::span<const TermId> operands = terms_.operands(expression);
  if (terms_.kind(expression) == kObjectOneOf) return operands.size() == 1;
  return terms_.kind(expression) == kObjectIntersectionOf &&
         std::ranges::any_of(operands, [&](TermId operand) { return IsNamed(operand); });
}

std::string FragmentCoverage::Judge(TermId term, Polarity polarity) const {
  const Kind kind = terms_.kind(term);
  if (IsAboutData(kind)) return "data";
  if (term == kTopObjectProperty) return "owl:topObjectProperty";
  if (IsCardinality(kind)) return JudgeCount(term, polarity);
  if (IsTransitivityChain(terms_, term)) return {};
  if (kind == kSubObjectPropertyOf &&
      terms_.kind(terms_.operand(term, 0)) == kObjectPropertyChain) {
    return "a property chain";
  }
  if (fragment_ == Fragment::kSi) {
    if (Fits(kind, Sort::kIndividual)) return "an individual";
    if (term == kBottomObjectProperty) return "owl:bottomObjectProperty";
    if (std::string words = Objection(kBeyondSi, kind, polarity); !words.empty()) return words;
  }
  if ((kind == kFunctionalObjectProperty || kind == kInverseFunctionalObjectProperty) &&
      !roles_.IsSimple(terms_.operand(term, 0))) {
    return std::string(kNotSimple);
  }
  return Coverage::Judge(term, polarity);
}

std::string FragmentCoverage::JudgeCount(TermId term, Polarity polarity) const {
  const Kind kind = terms_.kind(term);
  // The greatest n for which it says or denies "at least n".
  const uint64_t n =
      uint64_t{terms_.number(terms_.operand(term, 0))} + (kind == kObjectMinCardinality ? 0 : 1);
  if (n < 2) return {};
  const bool denies = (kind == kObjectMinCardinality) == (polarity == Polarity::kNegative);
  if (n > 2 || !denies || fragment_ == Fragment::kSi) return "counting above one";
  if (terms_.operand(term, 2) != kThing) return "a qualified cardinality";
  return std::string(roles_.IsSimple(terms_.operand(term, 1)) ? "" : kNotSimple);
}

}  // namespace elsat::shif
