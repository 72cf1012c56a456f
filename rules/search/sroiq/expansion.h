// The modal half of a transition: finds successors for a label, or a rule that it breaks.
//
// A successor may make demands on its parent. If the label does not meet them, it refuses them,
// which gives another state that holds their complements. So the parent's truth values enter a
// state only as far as they matter. The same goes for facts that the world denies, and for being
// some individual, which no successor is.
//
// Each failure becomes a rule that holds in all models. The core of a dead successor gives
//
//     ∃r.C ⊓ ∀r.D₁ ⊓ … ⊓ ∀r.Dₙ  ⊑  E₁ ⊔ … ⊔ Eₘ       where E₁ … Eₘ were refused,
//
// and so does a demand that the successor cannot avoid. Where cardinalities are involved, a failure
// only excludes one kind of successor, and the rule comes when no plan is left.
#pragma once

#include <optional>
#include <vector>

#include "elsat/rules/search/sroiq/census.h"
#include "elsat/rules/search/sroiq/search.h"

namespace elsat::sroiq {

class Expansion {
 public:
  Expansion(Search& search, State& parent);

  // None if a rule was learned that the label breaks.
  std::optional<std::vector<StateId>> Run();

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  // A concept of the successor's state, and why it is there.
  struct Need {
    Concept what;
    uint32_t limit = kNone;    // it avoids this
    Concept universal = kTop;  // the label has this
    uint32_t minimum = kNone;  // it serves this
    Concept refused = kBottom;
    Neighbour suspect = kNone;  // it is not this neighbour

    friend auto operator<=>(const Need&, const Need&) = default;
  };
  // Why a kind of successor is excluded.
  struct Reason {
    Rule rule;
    std::vector<Neighbour> suspects;
  };

  Concept PurposeOf(const Batch& batch) const { return label_.minimums[batch.serves[0]]; }
  void Watch(Concept limit);
  std::span<const Need> PushedBy(Role role);
  std::vector<Need> NeedsOf(const Batch& batch);
  bool Allow(Role gain, const Batch& batch, std::vector<Need>& needs);
  StateId Settle(const Batch& batch);
  bool Refuse(const State& child, const Batch& batch, std::vector<Need>& needs);
  void Exclude(const Batch& batch, std::span<const Need> needs,
               absl::FunctionRef<bool(size_t)> involved, Concept unless);
  Rule Explain(const Plan& plan, const Census& census) const;

  Search& search_;
  Knowledge& knowledge_;
  Concepts& concepts_;
  const RoleHierarchy& roles_;
  State& parent_;
  Restrictions label_;
  std::vector<Concept> slack_;  // limits that all the neighbours together do not reach
  std::vector<std::pair<Role, std::vector<Need>>> pushed_;
  std::vector<Neighbour> suspects_;
  Counts counts_;
  std::vector<Reason> reasons_;  // by exclusion
  bool learned_ = false;
};

}  // namespace elsat::sroiq
