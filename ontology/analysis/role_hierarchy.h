// The properties of an ontology as roles: their hierarchy, their inverses and their chains.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <span>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

using RoleId = Id<struct RoleTag>;

// For a hierarchy that knows inverses: there, roles are numbered in pairs.
constexpr RoleId Inverse(RoleId role) { return RoleId(role.index() ^ 1); }

// Object and data properties are roles alike. Const members may be called from several threads.
class RoleHierarchy {
 public:
  // What a logic can use besides inclusions and transitivity. It gets nothing from the rest.
  enum class With : uint8_t {
    kChains,    // each proper prefix of a long chain is a role; an inverse is just another name
    kInverses,  // the only chains are r ∘ r ⊑ r
    kBoth,      // inverses, and all chains as `words`
  };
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
  // step₁ ∘ … ∘ stepₙ ⊑ result
  struct Word {
    std::vector<RoleId> steps;
    RoleId result;
    AxiomId axiom;
  };

  RoleHierarchy(const Ontology& ontology, std::span<const AxiomId> axioms, With with,
                const Cancellation& cancellation = {});

  // The role of a property expression, also of one that no axiom mentions. Spans stay valid.
  RoleId Of(TermId property);
  // None if the property has no role yet.
  RoleId Find(TermId property) const;

  size_t size() const { return roles_.size(); }
  // None for the prefix of a chain. A role and its inverse have one property.
  TermId PropertyOf(RoleId role) const { return at(role).property; }
  // The roles that a prefix stands for, or else the role itself.
  std::vector<RoleId> Unfold(RoleId role) const;

  std::span<const Inclusion> ToldSupers(RoleId role) const { return at(role).told_supers; }
  std::span<const Inclusion> ToldSubs(RoleId role) const { return at(role).told_subs; }
  // Itself included, ascending.
  std::span<const RoleId> Supers(RoleId role) const { return at(role).supers; }
  std::span<const RoleId> TransitiveSupers(RoleId role) const { return at(role).transitive_supers; }
  // Itself included, in no particular order.
  std::vector<RoleId> Subs(RoleId role) const;
  [[gnu::always_inline]] bool Implies(RoleId sub, RoleId super) const {
    if (sub == super) return true;
    if (sub.index() >= tabled_ || super.index() >= tabled_) return IsAmongSupers(sub, super);
    const size_t bit = sub.index() * tabled_ + super.index();
    return ((table_[bit / 64] >> (bit % 64)) & 1) != 0;
  }
  // Whether it is owl:topObjectProperty or above that.
  bool IsUniversal(RoleId role) const { return top_ && Implies(top_, role); }

  std::span<const Chain> chains() const { return chains_; }
  // Positions in `chains()`.
  std::span<const uint32_t> ChainsInto(RoleId role) const { return at(role).chains_into; }
  // With inverses: the chains as they are written, and their mirror images.
  std::span<const Word> words() const { return words_; }
  std::span<const uint32_t> WordsInto(RoleId role) const { return at(role).words_into; }
  // Whether no chain implies the property.
  bool IsSimple(TermId property) const;
  bool IsSimple(RoleId role) const { return at(role).simple; }

 private:
  class Reader;
  struct Role {
    std::vector<RoleId> supers;
    TermId property;
    bool transitive = false;
    bool simple = true;
    std::vector<RoleId> transitive_supers;
    std::vector<Inclusion> told_supers;
    std::vector<Inclusion> told_subs;
    std::vector<uint32_t> chains_into;
    std::vector<uint32_t> words_into;
  };

  bool IsAmongSupers(RoleId sub, RoleId super) const;
  const Role& at(RoleId role) const { return roles_[role.index()]; }
  Role& at(RoleId role) { return roles_[role.index()]; }
  bool IsInverse(TermId property) const {
    return with_ != With::kChains && terms_.kind(property) == Kind::kObjectInverseOf;
  }
  RoleId AddRole(TermId property);
  void Close(const Cancellation& cancellation);

  const Terms& terms_;
  const With with_;
  std::vector<Role> roles_;
  absl::flat_hash_map<TermId, RoleId> by_property_;
  std::vector<Chain> chains_;
  RoleId top_;
  std::vector<Word> words_;
  size_t tabled_ = 0;            // so many roles have a row and a column
  std::vector<uint64_t> table_;  // of Implies
};

}  // namespace elsat
