// The constants are tuned on the mistakes that `tools/bench suspects` plants.
#include "elsat/reasoner/diagnose/plausibility.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <cmath>

#include "elsat/ontology/analysis/axiom_reader.h"

namespace elsat {
namespace {

using enum Kind;

constexpr double kOneMistake = 4;
constexpr double kUsualSupport = 2;
constexpr double kDisjointness = 3.5;  // these three are factors
constexpr double kPropertyAxiom = 1.3;
constexpr double kImported = 1.5;

// What it costs to doubt an axiom on which so many healthy classes rest.
double Trial(size_t healthy) { return 0.1 * std::pow(std::log2(1 + healthy), 2); }

// 0 for none, and nearly 1 for many.
double Saturating(size_t count, double half) { return count / (count + half); }

std::vector<std::string> WordsOf(std::string_view label) {
  return absl::StrSplit(absl::AsciiStrToLower(std::string(label)), absl::ByAnyChar(" -_,()"),
                        absl::SkipEmpty());
}

// What an English label says that its class is: "gland" in "salivary gland of mouse".
std::string HeadOf(const std::vector<std::string>& words) {
  constexpr auto kPrepositions =
      std::to_array<std::string_view>({"of", "in", "to", "from", "by", "via", "with", "involved"});
  const auto end = std::ranges::find_first_of(words, kPrepositions);
  return end == words.begin() ? "" : *(end - 1);
}

// From 0 to 1. A parent tends to share the head of a label, and a related class any of its words.
double LabelsAgree(std::string_view label, std::string_view target, bool parent) {
  const std::vector<std::string> own = WordsOf(label);
  const std::vector<std::string> others = WordsOf(target);
  if (own.empty() || others.empty()) return 0;
  const double shared =
      std::ranges::count_if(
          others, [&](const std::string& word) { return std::ranges::count(own, word) > 0; }) /
      static_cast<double>(others.size());
  if (!parent) return shared;
  return !HeadOf(own).empty() && HeadOf(own) == HeadOf(others) ? 0.6 + 0.4 * shared : 0.15 * shared;
}

}  // namespace

Plausibility::Plausibility(const LogicInput& input, const Usage& usage)
    : ontology_(input.ontology), terms_(ontology_.terms()), usage_(usage) {
  absl::flat_hash_set<std::string> imports;
  for (const Document& document : ontology_.documents()) {
    for (const Document::Import& one : document.imports) imports.insert(one.iri);
  }
  for (const Document& one : ontology_.documents()) {
    imported_.push_back(imports.contains(one.ontology_iri) || imports.contains(one.version_iri));
  }
  for (const TermId named : input.signature.classes) {
    for (const Usage::Claim claim : usage.ClaimsOf(named)) ++patterns_[PatternOf(named, claim)];
  }
}

double Plausibility::CostOfBlaming(AxiomId axiom) {
  double& cost = costs_[axiom];
  if (cost == 0) cost = Estimate(axiom) * (IsImported(axiom) ? kImported : 1);
  return cost;
}

double Plausibility::Estimate(AxiomId axiom) const {
  const Kind kind = terms_.kind(ontology_.term(axiom));
  const std::span<const TermId> operands = terms_.operands(ontology_.term(axiom));
  if (kind == kSubClassOf && operands[1] != kNothing &&
      terms_.kind(operands[1]) != kObjectComplementOf) {
    return kOneMistake + Trial(HealthyUnder(operands[0])) + OfClaims(operands[0], operands[1]);
  }
  if (kind == kEquivalentClasses && std::ranges::count(operands, kNothing) == 0) {
    const size_t named = terms_.kind(operands[0]) == kClass ? 0 : 1;
    return kOneMistake + Trial(HealthyUnder(operands[named])) +
           OfClaims(operands[named], operands[1 - named]);
  }
  if (IsPropertyAxiom(kind)) {
    const double cost = kPropertyAxiom * (kOneMistake + Trial(HealthyUnder(operands[0])));
    if (kind != kObjectPropertyDomain && kind != kObjectPropertyRange) return cost;
    // A domain or range that the property's uses do not bear out has stood no trial.
    return std::lerp(kOneMistake, cost + kUsualSupport,
                     usage_.ShareUnder(operands[0], kind == kObjectPropertyRange, operands[1]));
  }
  if (kind > kDifferentIndividuals || kind == kSameIndividual) return kOneMistake + kUsualSupport;
  size_t healthy = SIZE_MAX;
  for (const TermId operand : operands.first(std::min<size_t>(operands.size(), 8))) {
    if (operand != kNothing) healthy = std::min(healthy, HealthyUnder(operand));
  }
  return kDisjointness * kOneMistake + Trial(healthy == SIZE_MAX ? 0 : healthy);
}

// An axiom is as plausible as its weakest claim.
double Plausibility::OfClaims(TermId sub, TermId super) const {
  const std::vector<Usage::Claim> claims = usage_.ClaimsIn(super);
  if (terms_.kind(sub) != kClass || claims.empty()) return kUsualSupport;
  double least = INFINITY;
  for (const Usage::Claim claim : claims) least = std::min(least, Support(sub, claim));
  return least;
}

// From -1 to 5: how well a claim fits in with the rest of the ontology.
double Plausibility::Support(TermId named, Usage::Claim claim) const {
  const auto pattern = patterns_.find(PatternOf(named, claim));
  const size_t alike = pattern == patterns_.end() ? 0 : pattern->second - 1;

  // The healthy classes with this claim that share another one with the class.
  const auto own = usage_.ClaimsOf(named);
  const auto is_shared = [&](Usage::Claim one) {
    return one != claim && std::ranges::count(own, one) > 0;
  };
  const auto peers = usage_.UsersOf(claim.target);
  size_t healthy = 0;
  size_t kindred = 0;
  for (const TermId peer : peers.first(std::min<size_t>(peers.size(), 1000))) {
    const auto theirs = usage_.ClaimsOf(peer);
    if (peer == named || usage_.IsEmpty(peer) || std::ranges::count(theirs, claim) == 0) continue;
    ++healthy;
    kindred += std::ranges::any_of(theirs, is_shared) ? 1 : 0;
  }
  // The step that closes a cycle tends to lead from a general class to a special one.
  const double upwards =
      !claim.property && usage_.AreEquated(named, claim.target)
          ? std::tanh(std::log(1.0 * usage_.BelowAlone(claim.target) / usage_.BelowAlone(named)))
          : 0;
  return upwards + 1.0 * Saturating(alike, 10) + 0.6 * Saturating(healthy, 2) +
         0.8 * Saturating(kindred, 1) +
         1.6 * LabelsAgree(ontology_.Label(named), ontology_.Label(claim.target), !claim.property);
}

// For a property, those that use it.
size_t Plausibility::HealthyUnder(TermId expression) const {
  const Kind kind = terms_.kind(expression);
  if (kind == kClass) return usage_.HealthyBelow({&expression, 1});
  if (kind == kObjectProperty) return usage_.HealthyBelow(usage_.UsersOf(expression));
  if (kind == kObjectSomeValuesFrom)
    return usage_.HealthyBelow(usage_.UsersOf(terms_.operand(expression, 1)));
  size_t fewest = SIZE_MAX;
  for (const TermId operand : terms_.operands(expression))
    fewest = std::min(fewest, HealthyUnder(operand));
  return fewest == SIZE_MAX ? 0 : fewest;
}

Plausibility::Pattern Plausibility::PatternOf(TermId named, Usage::Claim claim) const {
  const auto space = [&](TermId entity) {
    const std::string_view iri = terms_.text(entity);
    return iri.substr(0, iri.find_last_of("#/_:") + 1);
  };
  return {space(named), claim.property, space(claim.target)};
}

bool Plausibility::IsImported(AxiomId axiom) const {
  return std::ranges::any_of(ontology_.StatementsOf(axiom), [&](const Statement& one) {
    return imported_[one.place.file.index()];
  });
}

}  // namespace elsat
