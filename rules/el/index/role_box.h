// The roles of an ontology: their hierarchy, and the chains that are worth composing.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/ontology/terms.h"
#include "elsat/rules/el/index/ids.h"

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
    // Whether its links must be offered as the right half of further chains. They need not be if
    // composing from the left always gives the same; see "Redundancy of Role Compositions" in
    // Kazakov, Krötzsch and Simančík, "The Incredible ELK". That takes other axioms, so it does
    // not hold for every subset of them.
    bool continues = true;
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
  void Close();

  // Notes that some concept waits for links of this role. Only chains that can lead to such a link
  // are composed.
  void Want(RoleId role);
  void WantAll();
  // Returns whether more chains are now composed.
  bool Commit();
  bool uncommitted() const { return more_chains_; }

  size_t size() const { return roles_.size(); }
  // None for the prefix of a chain.
  TermId term(RoleId role) const { return at(role).term; }
  // The roles that a prefix stands for, or else the role itself.
  std::vector<RoleId> Unfold(RoleId role) const;

  std::span<const Inclusion> ToldSupers(RoleId role) const { return at(role).told_supers; }
  std::span<const Inclusion> ToldSubs(RoleId role) const { return at(role).told_subs; }
  // Itself included, ascending.
  std::span<const RoleId> Supers(RoleId role) const { return at(role).supers; }

  bool Implies(RoleId sub, RoleId super) const {
    if (sub == super) return true;
    const Role& role = at(sub);
    return (role.super_bits & BitOf(super)) != 0 && std::ranges::binary_search(role.supers, super);
  }

  std::span<const Chain> chains() const { return chains_; }
  // The composed chains that a link of this role can begin.
  std::span<const Chain> ChainsFrom(RoleId role) const { return at(role).chains_from; }
  // Whether a link of this role can end a composed chain.
  bool EndsChain(RoleId role) const { return at(role).ends_chain; }
  // Whether composition makes links of this very role.
  bool IsComposed(RoleId role) const { return at(role).composed; }
  // Whether no chain implies this role.
  bool IsSimple(RoleId role) const;

 private:
  struct Role {
    uint64_t super_bits = 0;  // a filter that answers most questions about `supers`
    std::vector<RoleId> supers;
    std::vector<Chain> chains_from;
    bool ends_chain = false;
    bool composed = false;
    bool wanted = false;
    TermId term;
    std::vector<Inclusion> told_supers;
    std::vector<Inclusion> told_subs;
    std::vector<uint32_t> chains_into;
  };

  static uint64_t BitOf(RoleId role) { return uint64_t{1} << (role.index() % 64); }
  const Role& at(RoleId role) const { return roles_[role.index()]; }
  Role& at(RoleId role) { return roles_[role.index()]; }
  RoleId AddRole(TermId term);
  std::vector<RoleId> Reachable(RoleId from, std::vector<Inclusion> Role::*edges) const;
  bool Reassociates(const Chain& outer, const Chain& inner) const;

  std::vector<Role> roles_;
  absl::flat_hash_map<TermId, RoleId> by_term_;
  std::vector<Chain> chains_;
  bool more_chains_ = false;
};

}  // namespace elsat::el
