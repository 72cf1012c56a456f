// The role hierarchy with inverses, and which roles are transitive or functional.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <deque>
#include <span>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/search/shif/knowledge/concepts.h"

namespace elsat::shif {

class Roles {
 public:
  // Reads the axioms on inclusion, inverses, symmetry and transitivity, and passes over the rest.
  Roles(const Ontology& ontology, std::span<const AxiomId> axioms,
        const Cancellation& cancellation = {});

  // For a property or its inverse. It may be one that no axiom mentions.
  Role Of(TermId expression);
  TermId PropertyOf(Role role) const { return at(role).property; }

  // Ascending, with the role itself.
  std::span<const Role> Supers(Role role) const { return at(role).supers; }
  bool Implies(Role sub, Role super) const {
    return sub == super || std::ranges::binary_search(at(sub).supers, super);
  }
  std::span<const Role> TransitiveSupers(Role role) const { return at(role).transitive_supers; }
  // Whether no transitive role implies it.
  bool IsSimple(TermId expression) const;

  void MakeFunctional(Role role) { roles_[IndexOf(role)].functional = true; }
  bool IsFunctional(Role role) const { return at(role).functional; }

 private:
  struct Entry {
    TermId property;
    std::vector<Role> supers;
    std::vector<Role> told_supers;
    std::vector<Role> transitive_supers;
    bool transitive = false;
    bool simple = true;
    bool functional = false;
  };

  const Entry& at(Role role) const { return roles_[IndexOf(role)]; }
  void Read(TermId axiom);
  void Include(Role sub, Role super);
  void Close(const Cancellation& cancellation);

  const Terms& terms_;
  std::deque<Entry> roles_;
  absl::flat_hash_map<TermId, Role> by_property_;
};

// Whether the axiom is r ∘ r ⊑ r.
bool IsTransitivityChain(const Terms& terms, TermId axiom);

}  // namespace elsat::shif
