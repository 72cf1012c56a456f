// The chains along which the rules compose links.
#pragma once

#include <span>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat::el {

// Only chains that can lead to a wanted link are composed.
class Compositions {
 public:
  struct Chain : RoleHierarchy::Chain {
    // Whether its links must be offered as the right half of further chains. They need not be if
    // composing from the left always gives the same; see "Redundancy of Role Compositions" in
    // Kazakov, Krötzsch and Simančík, "The Incredible ELK". That takes other axioms, so it does
    // not hold for every subset of them.
    bool continues = true;
  };

  explicit Compositions(const RoleHierarchy& roles) : roles_(roles) {}

  // Asks for all links of a role. It takes effect at Commit.
  void Want(RoleId role);
  void WantAll();
  // Returns whether more chains are now composed.
  bool Commit();
  bool uncommitted() const { return more_chains_; }

  // The chains that a link of this role can begin.
  std::span<const Chain> ChainsFrom(RoleId role) const { return uses_[role.index()].chains_from; }
  bool EndsChain(RoleId role) const { return uses_[role.index()].ends_chain; }
  // Whether composition makes links of this very role.
  bool IsComposed(RoleId role) const { return uses_[role.index()].composed; }

 private:
  struct Use {
    std::vector<Chain> chains_from;
    bool ends_chain = false;
    bool composed = false;
    bool wanted = false;
  };

  bool Reassociates(const Chain& outer, const Chain& inner) const;

  const RoleHierarchy& roles_;
  std::vector<Use> uses_;  // by role
  bool more_chains_ = false;
};

}  // namespace elsat::el
