#include "elsat/rules/calculi/el/index/role_box.h"

#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/reachable.h"

namespace elsat::el {

RoleId RoleBox::RoleOf(TermId property) {
  const auto [entry, fresh] = by_term_.try_emplace(property);
  if (fresh) entry->second = AddRole(property);
  if (property == kTopObjectProperty) top_ = entry->second;
  return entry->second;
}

RoleId RoleBox::AddRole(TermId term) {
  if (size() >= (size_t{1} << 28)) throw Undecided("the ontology has more than 2^28 properties");
  const RoleId role(size());
  roles_.push_back({.super_bits = BitOf(role), .supers = {role}, .term = term});
  return role;
}

void RoleBox::AddInclusion(RoleId sub, RoleId super, AxiomId axiom) {
  at(sub).told_supers.push_back({super, axiom});
  at(super).told_subs.push_back({sub, axiom});
}

void RoleBox::AddChain(std::span<const RoleId> chain, RoleId super, AxiomId axiom) {
  RoleId left = chain[0];
  for (size_t i = 1; i < chain.size(); ++i) {
    const bool last = i + 1 == chain.size();
    const RoleId result = last ? super : AddRole(TermId());
    at(result).chains_into.push_back(chains_.size());
    chains_.push_back({left, chain[i], result, last ? axiom : AxiomId()});
    left = result;
  }
}

std::vector<RoleId> RoleBox::Unfold(RoleId role) const {
  std::vector<RoleId> roles;
  while (!term(role)) {
    const Chain& chain = chains_[at(role).chains_into[0]];
    roles.push_back(chain.right);
    role = chain.left;
  }
  roles.push_back(role);
  std::ranges::reverse(roles);
  return roles;
}

std::vector<RoleId> RoleBox::Subs(RoleId role) const {
  return Reachable<RoleId>(
      {role}, [&](RoleId super) { return ToldSubs(super); }, &Inclusion::role);
}

void RoleBox::Close(const Cancellation& cancellation) {
  for (size_t index = 0; index < size(); ++index) {
    cancellation.ThrowIfCancelled();
    Role& role = roles_[index];
    role.supers = Reachable<RoleId>(
        {RoleId(index)}, [&](RoleId sub) { return ToldSupers(sub); }, &Inclusion::role);
    std::ranges::sort(role.supers);
    for (const RoleId super : role.supers) role.super_bits |= BitOf(super);
  }
}

bool RoleBox::IsSimple(RoleId role) const {
  return std::ranges::none_of(chains_,
                              [&](const Chain& chain) { return Implies(chain.result, role); });
}

}  // namespace elsat::el
