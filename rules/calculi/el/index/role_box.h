// The roles of an ontology: their hierarchy and their chains.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/base/id.h"
#include "elsat/ontology/terms.h"
#include "elsat/rules/calculi/el/index/ids.h"

namespace elsat::el {

// Object and data properties are roles alike. An inverse is a role with a name of its own, and so
// is each proper prefix of a long chain.
class RoleBox {
 public:
  struct Inclusion {
    RoleId role;
    AxiomId axiom;
  };

  // left ∘ right ⊑ result
  struct Chain {
    RoleId left;
    RoleId right;
    RoleId result;
    AxiomId axiom;
  };

  // The role of a property expression. Roles may be added at any time, but axioms only before
  // Close.
  RoleId RoleOf(TermId property);
  // None if the property has no role yet.
  RoleId Find(TermId property) const {
    const auto found = by_term_.find(property);
    return found != by_term_.end() ? found->second : RoleId();
  }
  void AddInclusion(RoleId sub, RoleId super, AxiomId axiom);
  void AddChain(std::span<const RoleId> chain, RoleId super, AxiomId axiom);
  void Close(const Cancellation& cancellation);

  size_t size() const { return roles_.size(); }
  // None for the prefix of a chain.
  TermId term(RoleId role) const { return at(role).term; }
  // The roles that a prefix stands for, or else the role itself.
  std::vector<RoleId> Unfold(RoleId role) const;

  std::span<const Inclusion> ToldSupers(RoleId role) const { return at(role).told_supers; }
  std::span<const Inclusion> ToldSubs(RoleId role) const { return at(role).told_subs; }
  // Itself included, ascending.
  std::span<const RoleId> Supers(RoleId role) const { return at(role).supers; }
  // Itself included, in no particular order.
  std::vector<RoleId> Subs(RoleId role) const;

  bool Implies(RoleId sub, RoleId super) const {
    if (sub == super) return true;
    const Role& role = at(sub);
    return (role.super_bits & BitOf(super)) != 0 && std::ranges::binary_search(role.supers, super);
  }

  // Whether it is owl:topObjectProperty or above that.
  bool IsUniversal(RoleId role) const { return top_ && Implies(top_, role); }

  std::span<const Chain> chains() const { return chains_; }
  // Positions in `chains()`.
  std::span<const uint32_t> ChainsInto(RoleId role) const { return at(role).chains_into; }
  // Whether no chain implies this role.
  bool IsSimple(RoleId role) const;

 private:
  struct Role {
    uint64_t super_bits = 0;  // a filter that answers most questions about `supers`
    std::vector<RoleId> supers;
    TermId term;
    std::vector<Inclusion> told_supers;
    std::vector<Inclusion> told_subs;
    std::vector<uint32_t> chains_into;
  };

  static uint64_t BitOf(RoleId role) { return uint64_t{1} << (role.index() % 64); }
  const Role& at(RoleId role) const { return roles_[role.index()]; }
  Role& at(RoleId role) { return roles_[role.index()]; }
  RoleId AddRole(TermId term);

  std::vector<Role> roles_;
  absl::flat_hash_map<TermId, RoleId> by_term_;
  std::vector<Chain> chains_;
  RoleId top_;
};

}  // namespace elsat::el
