// Recognizes ∃r.C across role chains without composing links.
//
// Composing makes a link for every path, and each then fetches all that its end has to offer. If r
// is transitive, the one inclusion ∃r.(∃r.C) ⊑ ∃r.C instead hands ∃r.C back along the direct links.
// In general the paths that imply r form a regular language, and there is one concept for each
// state of its automaton, as in Horrocks and Sattler, "Decidability of SHIQ with Complex Role
// Inclusion Axioms". Such an inclusion rests on many axioms at once, so proofs do not use it.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <utility>
#include <vector>

#include "elsat/rules/calculi/el/index/index.h"

namespace elsat::el {

class ChainShortcuts {
 public:
  explicit ChainShortcuts(Index& index) : index_(index) {}

  // `some` is ∃role.filler, which a direct link already triggers. Where the chains are not regular,
  // or their automaton is too large, the links are composed after all.
  void Add(RoleId role, ConceptId filler, ConceptId some);

 private:
  // The paths that imply a role r, as (before* middle after*), repeated if r is transitive.
  struct Plan {
    bool transitive = false;
    std::vector<RoleId> before;  // s ∘ r ⊑ r
    std::vector<RoleId> after;   // r ∘ s ⊑ r
    // The middle is a direct link, a path for one of these subroles, or one for each of a pair.
    std::vector<RoleId> subroles;
    std::vector<std::pair<RoleId, RoleId>> pairs;
    size_t cost = SIZE_MAX;  // a bound on the number of inclusions

    bool direct() const { return after.empty() && subroles.empty() && pairs.empty(); }
  };

  const Plan& PlanFor(RoleId role, int depth = 0);
  Plan Sketch(RoleId role) const;
  void Unfold(RoleId role, ConceptId filler, ConceptId some);
  ConceptId Some(RoleId role, ConceptId filler);
  void Include(RoleId role, ConceptId filler, ConceptId super);

  Index& index_;
  absl::node_hash_map<RoleId, Plan> plans_;
  absl::flat_hash_map<std::pair<RoleId, ConceptId>, ConceptId> made_;
  size_t added_concepts_ = 0;
};

}  // namespace elsat::el
