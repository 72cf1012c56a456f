#include "elsat/rules/calculi/el/index/restrictions.h"

#include <algorithm>

namespace elsat::el {

using Shape = Meaning::Shape;

void Restrictions::DeclareRanges(std::span<const RoleId> roles_with_ranges) {
  value_of_.resize(index_.roles.size());
  std::vector<RoleId> roles;
  const auto declare = [&](RoleId role) {
    if (ValueOf(role)) return;
    value_of_[role.index()] = index_.concepts.Add({Shape::kValueOf, role.index()}, Nature::kBundle);
    roles.push_back(role);
  };
  std::ranges::for_each(roles_with_ranges, declare);
  for (size_t next = 0; next < roles.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    const RoleId super = roles[next];
    for (const auto& [sub, axiom] : index_.roles.ToldSubs(super)) {
      declare(sub);
      index_.concepts.AddTold(ValueOf(sub), ValueOf(super), axiom);
    }
  }
}

ConceptId Restrictions::Target(RoleId role, ConceptId filler) {
  const ConceptId value = ValueOf(role);
  if (!value) return filler;
  ConceptId& target = targets_[{role, filler}];
  if (!target) {
    const Meaning both = Meaning::And(filler, value);
    target = index_.IsDataRange(filler) ? index_.AddDataRange(both, Nature::kBundle)
                                        : index_.concepts.Add(both, Nature::kBundle);
    index_.concepts.AddTold(target, filler);
    index_.concepts.AddTold(target, value);
  }
  return target;
}

ConceptId Restrictions::Asserted(RoleId role, ConceptId filler) {
  const ConceptId some = index_.concepts.Add(Meaning::Some(role, filler));
  index_.concepts.AddTrigger(some, List::kLinks, {role.index(), Target(role, filler)});
  return some;
}

ConceptId Restrictions::Awaited(RoleId role, ConceptId filler) {
  const ConceptId some = index_.concepts.Add(Meaning::Some(role, filler));
  index_.concepts.AddTrigger(filler, List::kExistentials, {role.index(), some});
  shortcuts_.Add(role, filler, some);
  return some;
}

ConceptId Restrictions::Shared(RoleId role, ConceptId filler) {
  ConceptId& some = shared_[{role, filler}];
  if (!some) some = Awaited(role, filler);
  return some;
}

// ∃U.C holds everywhere as soon as any C exists. The news travels through one arbitrary individual
// u, by three tautologies: C ⊑ ∃U.({u} ⊓ ∃U.C), ⊤ ⊑ ∃U.{u} and ∃U.∃U.C ⊑ ∃U.C.
//
// Since u is arbitrary, whatever has an r-link to it is related to everything, so also
// ∃r.({u} ⊓ ∃U.C) ⊑ ∃r.C. For U ⊑ r, that link cites the axioms which make it so.
ConceptId Restrictions::AwaitedAnywhere(RoleId role, ConceptId filler) {
  ConceptGraph& concepts = index_.concepts;
  const RoleId universal = index_.roles.Of(kTopObjectProperty);
  if (!hub_) {
    hub_ = index_.AddNominal({Shape::kAnything});
    concepts.AddTold(kTop, Asserted(universal, hub_));
  }
  const ConceptId somewhere = Awaited(universal, filler);
  const ConceptId informed_hub = concepts.Add(Meaning::And(hub_, somewhere), Nature::kBundle);
  concepts.AddTold(informed_hub, hub_);
  concepts.AddTold(informed_hub, somewhere);
  concepts.AddTold(filler, Asserted(universal, informed_hub));
  concepts.AddTold(Awaited(universal, somewhere), somewhere);
  if (role == universal) return somewhere;
  const ConceptId witness = concepts.Add(Meaning::And(hub_, somewhere));
  concepts.AddConjunction(hub_, somewhere, witness);
  const ConceptId some = Awaited(role, filler);
  concepts.AddTold(Awaited(role, witness), some);
  return some;
}

ConceptId Restrictions::Self(RoleId role) {
  ConceptGraph& concepts = index_.concepts;
  std::vector<RoleId> fresh;
  for (const RoleId super : index_.roles.Supers(role)) {
    ConceptId& self = selves_[super];
    if (self) continue;
    self = concepts.Add({Shape::kSelf, super.index()});
    fresh.push_back(super);
  }
  for (const RoleId sub : fresh) {
    const ConceptId self = selves_[sub];
    concepts.AddTrigger(self, List::kLinks, {sub.index(), ConceptId()});
    if (ValueOf(sub)) concepts.AddTold(self, ValueOf(sub));
    if (index_.roles.PropertyOf(sub) == kTopObjectProperty) concepts.AddTold(kTop, self);
    for (const auto& [super, axiom] : index_.roles.ToldSupers(sub)) {
      concepts.AddTold(self, selves_[super], axiom);
    }
  }
  return selves_[role];
}

ConceptId Restrictions::AwaitedSelf(RoleId role) {
  if (std::ranges::count(loops_, role, &AwaitedLoop::role) == 0) loops_.push_back({role});
  const ConceptId self = Self(role);
  Complete();  // if the concept is an old one, nothing else shows that there is work to commit
  return self;
}

// {a} ⊓ ∃r.{a} ⊑ ∃r.Self
void Restrictions::Complete() {
  for (auto& [role, done] : loops_) {
    for (; done < index_.nominals.size(); ++done) {
      const ConceptId nominal = index_.nominals[done];
      index_.concepts.AddConjunction(nominal, Shared(role, nominal), selves_[role]);
    }
  }
}

}  // namespace elsat::el
