#include "elsat/reasoner/explain/near_miss.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <iterator>

namespace elsat {

Subject SubjectOf(TermId expression, const Ontology& ontology, const Names& names) {
  const bool named = IsEntity(ontology.terms().kind(expression));
  return {names.Render(expression), std::string(named ? ontology.terms().text(expression) : "")};
}

NearMiss NearMisses::Of(Inclusion inclusion) {
  NearMiss miss;
  if (reasoner_.IsSatisfiable(inclusion.super)) {
    miss.converse_holds = reasoner_.Entails({inclusion.super, inclusion.sub});
    for (const TermId shared : NearestShared(inclusion)) {
      miss.shared_superclasses.push_back(SubjectOf(shared, ontology_, names_));
    }
  }
  if (ontology_.terms().kind(inclusion.super) == Kind::kObjectIntersectionOf) {
    miss.definitions.push_back(Check(inclusion.sub, {{}, inclusion.super}));
  }
  for (const Condition condition : ConditionsFor(inclusion.super)) {
    miss.definitions.push_back(Check(inclusion.sub, condition));
  }
  return miss;
}

std::vector<TermId> NearMisses::NearestShared(Inclusion inclusion) {
  std::vector<TermId> shared;
  std::ranges::set_intersection(reasoner_.Superclasses(inclusion.sub),
                                reasoner_.Superclasses(inclusion.super),
                                std::back_inserter(shared));
  // Later classes tend to be lower, and to strike out more.
  absl::flat_hash_set<TermId> struck;
  for (const TermId one : std::vector(shared.rbegin(), shared.rend())) {
    if (struck.contains(one)) continue;
    for (const TermId above : reasoner_.Superclasses(one)) {
      if (above != one) struck.insert(above);
    }
  }
  std::erase_if(shared, [&](TermId one) { return struck.contains(one); });
  return shared;
}

NearMiss::Definition NearMisses::Check(TermId sub, Condition condition) {
  const Terms& terms = ontology_.terms();
  std::vector<Inclusion> parts;
  for (std::vector<TermId> pending = {condition.expression}; !pending.empty();) {
    const TermId term = pending.back();
    pending.pop_back();
    if (terms.kind(term) == Kind::kObjectIntersectionOf) {
      pending.insert(pending.end(), terms.operands(term).rbegin(), terms.operands(term).rend());
    } else {
      parts.push_back({sub, term});
    }
  }
  const std::vector<bool> holds = reasoner_.Entails(parts);
  NearMiss::Definition definition{condition.axiom};
  for (size_t at = 0; at < parts.size(); ++at) {
    definition.conjuncts.push_back({names_.Render(parts[at].super), holds[at]});
  }
  return definition;
}

const std::vector<NearMisses::Condition>& NearMisses::ConditionsFor(TermId super) {
  if (conditions_) return (*conditions_)[super];
  auto& conditions = conditions_.emplace();
  const Terms& terms = ontology_.terms();
  const std::vector<AxiomId>& excluded = reasoner_.options().excluded;
  for (size_t at = 0; at < ontology_.axiom_count(); ++at) {
    const AxiomId axiom(at);
    const Kind kind = terms.kind(ontology_.term(axiom));
    if (kind != Kind::kEquivalentClasses && kind != Kind::kSubClassOf) continue;
    const auto operands = terms.operands(ontology_.term(axiom));
    for (const TermId expression : kind == Kind::kSubClassOf ? operands.first(1) : operands) {
      if (terms.kind(expression) == Kind::kClass || std::ranges::count(excluded, axiom) > 0)
        continue;
      for (const TermId named : operands) {
        const bool defined = terms.kind(named) == Kind::kClass && named != kNothing;
        if (defined) conditions[named].push_back({axiom, expression});
      }
    }
  }
  return conditions[super];
}

}  // namespace elsat
