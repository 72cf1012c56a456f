#include "elsat/reasoner/diagnose/usage.h"

#include "elsat/base/reachable.h"

namespace elsat {
namespace {

// Past some thousands of classes, more make no difference to a ranking.
constexpr size_t kEnough = 4096;

}  // namespace

Usage::Usage(const LogicInput& input, std::span<const Symptom> symptoms)
    : terms_(input.ontology.terms()), empty_(terms_.size()) {
  for (const Symptom& symptom : symptoms) {
    empty_[symptom.subject.index()] = symptom.kind == Failure::Kind::kUnsatisfiable;
    if (symptom.kind != Failure::Kind::kEquivalent) continue;
    for (const Inclusion goal : symptom.goals) equated_.emplace(goal.sub, symptom.subject);
  }
  std::vector<std::pair<TermId, Claim>> all;
  std::vector<Claim> claims;
  for (const AxiomId axiom : input.axioms) {
    const Kind kind = terms_.kind(input.ontology.term(axiom));
    if (kind != Kind::kSubClassOf && kind != Kind::kEquivalentClasses) continue;
    const std::span<const TermId> operands = terms_.operands(input.ontology.term(axiom));
    const auto subs = kind == Kind::kSubClassOf ? operands.first(1) : operands;
    const auto sub =
        std::ranges::find(subs, Kind::kClass, [&](TermId one) { return terms_.kind(one); });
    if (sub == subs.end()) continue;
    for (const TermId other : operands) {
      if (other == *sub) continue;
      claims.clear();
      AddClaims(other, TermId(), claims);
      for (const Claim claim : claims) all.emplace_back(*sub, claim);
      if (subs.size() > 1 && IsLeaf(terms_.kind(other))) all.push_back({other, {TermId(), *sub}});
    }
  }
  claims_ = Rows<Claim>::Group(terms_.size(), [&](auto put) {
    for (const auto& [named, claim] : all) put(named.index(), claim);
  });
  users_ = Rows<TermId>::Group(terms_.size(), [&](auto put) {
    for (const auto& [named, claim] : all) {
      put(claim.target.index(), named);
      if (claim.property) put(claim.property.index(), named);
    }
  });
  children_ = Rows<TermId>::Group(terms_.size(), [&](auto put) {
    for (const auto& [named, claim] : all) {
      if (!claim.property) put(claim.target.index(), named);
    }
  });
}

// What is nested deeper is put down to the outermost property.
void Usage::AddClaims(TermId expression, TermId property, std::vector<Claim>& claims) const {
  const Kind kind = terms_.kind(expression);
  const std::span<const TermId> operands = terms_.operands(expression);
  if (kind == Kind::kClass) claims.push_back({property, expression});
  if (kind == Kind::kObjectSomeValuesFrom)
    AddClaims(operands[1], property ? property : operands[0], claims);
  if (kind != Kind::kObjectIntersectionOf) return;
  for (const TermId operand : operands) AddClaims(operand, property, claims);
}

std::vector<Usage::Claim> Usage::ClaimsIn(TermId expression) const {
  std::vector<Claim> claims;
  AddClaims(expression, TermId(), claims);
  return claims;
}

size_t Usage::HealthyBelow(std::span<const TermId> classes) const {
  size_t healthy = 0;
  Reachable<TermId>({classes.begin(), classes.end()}, [&](TermId named) {
    const bool counts = !IsEmpty(named) && healthy < kEnough;
    healthy += counts ? 1 : 0;
    return counts ? ChildrenOf(named) : std::span<const TermId>();
  });
  return healthy;
}

double Usage::ShareUnder(TermId property, bool targets, TermId named) const {
  if (terms_.kind(named) != Kind::kClass || named == kThing || UsersOf(property).empty()) return 1;
  std::vector<TermId> below =
      Reachable<TermId>({named}, [&](TermId one) { return ChildrenOf(one); });
  std::ranges::sort(below);
  double all = 0;
  double under = 0;
  for (const TermId user : UsersOf(property)) {
    for (const Claim claim : ClaimsOf(user)) {
      if (claim.property != property) continue;
      ++all;
      under += std::ranges::binary_search(below, targets ? claim.target : user) ? 1 : 0;
    }
  }
  return under / all;
}

bool Usage::AreEquated(TermId a, TermId b) const {
  return equated_.contains(a) && equated_.contains(b) && equated_.at(a) == equated_.at(b);
}

size_t Usage::BelowAlone(TermId named) const {
  size_t count = 0;
  Reachable<TermId>({named}, [&](TermId one) {
    const bool counts = (one == named || !AreEquated(one, named)) && count < kEnough;
    count += counts ? 1 : 0;
    return counts ? ChildrenOf(one) : std::span<const TermId>();
  });
  return count;
}

}  // namespace elsat
