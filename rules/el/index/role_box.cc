#include "elsat/rules/el/index/role_box.h"

#include <absl/container/flat_hash_set.h>

#include <utility>

#include "elsat/base/error.h"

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

std::vector<RoleId> RoleBox::Reachable(RoleId from, std::vector<Inclusion> Role::*edges) const {
  std::vector<RoleId> reached = {from};
  absl::flat_hash_set<RoleId> seen = {from};
  for (size_t next = 0; next < reached.size(); ++next) {
    for (const Inclusion& edge : at(reached[next]).*edges) {
      if (seen.insert(edge.role).second) reached.push_back(edge.role);
    }
  }
  return reached;
}

void RoleBox::Close() {
  for (size_t index = 0; index < size(); ++index) {
    Role& role = roles_[index];
    role.supers = Reachable(RoleId(index), &Role::told_supers);
    std::ranges::sort(role.supers);
    for (const RoleId super : role.supers) role.super_bits |= BitOf(super);
  }
}

bool RoleBox::IsSimple(RoleId role) const {
  return std::ranges::none_of(chains_,
                              [&](const Chain& chain) { return Implies(chain.result, role); });
}

}  // namespace elsat::el
