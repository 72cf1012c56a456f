// Makes the concepts that speak of roles: existentials, self restrictions and ranges.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <utility>
#include <vector>

#include "elsat/rules/calculi/el/index/chain_shortcuts.h"

namespace elsat::el {

// A range needs no rule of its own. A link of a role r with a range does not end in its filler D
// but in D ⊓ ValueOf(r), and ValueOf(r) is told to be under the ranges of r and under ValueOf(s)
// for r ⊑ s. So a proof cites the property inclusions that it uses.
class Restrictions {
 public:
  explicit Restrictions(Index& index) : index_(index), shortcuts_(index) {}

  // Call once, after the role hierarchy is closed and before anything else.
  void DeclareRanges(std::span<const RoleId> roles_with_ranges);
  // None if the role has no range, not even by inheritance.
  ConceptId ValueOf(RoleId role) const {
    return role.index() < value_of_.size() ? value_of_[role.index()] : ConceptId();
  }
  // The root of the context in which a link for ∃role.filler ends.
  ConceptId Target(RoleId role, ConceptId filler);

  // A new concept ∃role.filler that makes a link.
  ConceptId Asserted(RoleId role, ConceptId filler);
  // A new concept ∃role.filler that is derived from links.
  ConceptId Awaited(RoleId role, ConceptId filler);
  // Like Awaited, but the same concept each time.
  ConceptId Shared(RoleId role, ConceptId filler);
  // Like Awaited, for a role that relates everything.
  ConceptId AwaitedAnywhere(RoleId role, ConceptId filler);

  ConceptId Self(RoleId role);
  // Self, where a link between two names of one individual must imply it too.
  ConceptId AwaitedSelf(RoleId role);

  // Adds what must be said of each nominal. Call before each commit.
  void Complete();

 private:
  struct AwaitedLoop {
    RoleId role;
    size_t nominals_done = 0;
  };

  Index& index_;
  ChainShortcuts shortcuts_;
  std::vector<ConceptId> value_of_;
  absl::flat_hash_map<std::pair<RoleId, ConceptId>, ConceptId> targets_;
  absl::flat_hash_map<std::pair<RoleId, ConceptId>, ConceptId> shared_;
  absl::flat_hash_map<RoleId, ConceptId> selves_;
  std::vector<AwaitedLoop> loops_;
  ConceptId hub_;
};

}  // namespace elsat::el
