// Keeps from a successor the hints that it has no use for.
//
// With inverses, an element tells each successor all that it is (rules.h). Nearly none of that sets
// off a rule, but it would give every path through a partonomy its own states. So hints are
// withheld. Once there is a run, they are *offered*: they spread through it without entering any
// label, and without regard to the path that they came by. An offer that would set off a rule is
// *wanted*, and so are those that led to it. Their states are revised, and now pass it on.
//
// When nothing more is wanted, the run with its offers breaks no rule, and so there is a model.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <vector>

#include "elsat/automata/looping/active_states.h"
#include "elsat/rules/knowledge/knowledge.h"
#include "elsat/rules/search/sroiq/state.h"

namespace elsat::sroiq {

class Hints {
 public:
  Hints(Knowledge& knowledge, const std::deque<State>& states, ActiveStates& active)
      : concepts_(knowledge.concepts()),
        rules_(knowledge.rules()),
        states_(states),
        active_(active) {}

  // Whether a successor that is made for this minimum is to have what is pushed to it.
  bool IsDue(Concept pushed, Concept minimum) const {
    return !concepts_.IsHint(pushed) || wanted_.contains({minimum, pushed});
  }
  // The state has a new label or transition.
  void Touch(StateId id);
  // For a root with a run. Returns false if states were reopened.
  bool Check(StateId root, const Cancellation& cancellation);

 private:
  using OfferId = uint32_t;
  static constexpr uint32_t kNone = UINT32_MAX;

  struct Offer {
    Concept what;
    uint32_t last_origin = kNone;
    bool wanted = false;
  };
  // One way in which an offer comes about.
  struct Origin {
    OfferId from = kNone;  // none if the parent's label has the source
    StateId parent;        // none unless it comes down an edge
    Concept minimum = kTop;
    uint32_t previous = kNone;
  };
  struct Place {
    absl::flat_hash_map<Concept, OfferId> offers;
    std::vector<OfferId> fresh;
    std::vector<std::pair<Concept, OfferId>> returning;  // what it offers to its parents
    absl::flat_hash_set<StateId> parents;
    bool touched = false;
    bool queued = false;
  };
  struct Edge {
    Role role;
    StateId child;
    Concept minimum;
    bool gained = false;  // nothing in the label is withheld along such a role
  };

  bool Holds(Concept c) const;
  void Enqueue(StateId id);
  void Visit(StateId id);
  void Survey(StateId id);
  void Connect(StateId id);
  void Descend(StateId id, Concept universal, OfferId from);
  void Spread(StateId id, OfferId offer);
  void TryRules(StateId id, OfferId offer);
  void Make(StateId at, Concept what, Origin origin);
  void Want(OfferId offer);
  void Heed(const Origin& origin, Concept what);

  Concepts& concepts_;
  Rules& rules_;
  const std::deque<State>& states_;
  ActiveStates& active_;
  absl::flat_hash_set<std::pair<Concept, Concept>> wanted_;
  absl::flat_hash_map<Concept, std::vector<const Rule*>> triggered_;
  size_t rules_taken_ = 0;

  std::deque<Place> places_;  // by state
  std::vector<Offer> offers_;
  std::vector<Origin> origins_;
  std::deque<StateId> queue_;
  std::vector<OfferId> newly_wanted_;
  bool reopened_ = false;

  // Of the state that is being visited.
  std::vector<uint64_t> in_label_;  // the last of the `visits_` at which a concept was
  uint64_t visits_ = 0;
  std::vector<Edge> edges_;  // by role
  std::vector<Concept> links_;
  bool named_ = false;
};

}  // namespace elsat::sroiq
