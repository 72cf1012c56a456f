// Decides whether a set of concepts has a model, by the emptiness test on the fly.
//
// A state is a set of concepts, with links that say how the element is reached. Its transition is a
// label and the successors that this asks for. A label may also make demands on the parent. If the
// parent's label does not meet them, it refuses them, which gives another state that holds their
// complements. So the parent's truth values enter a state only as far as they matter.
//
// Each failure becomes a rule that holds in all models. The core of a dead successor gives
//
//     ∃r.C ⊓ ∀r.D₁ ⊓ … ⊓ ∀r.Dₙ  ⊑  E₁ ⊔ … ⊔ Eₘ       where E₁ … Eₘ were refused,
//
// and so does a demand that the successor cannot avoid. The label breaks that rule, so it is never
// tried again, and the search ends.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "elsat/automata/looping/active_states.h"
#include "elsat/engine/statistics.h"
#include "elsat/rules/search/shif/search/neighbours.h"

namespace elsat::shif {

class Search {
 public:
  struct State {
    // A concept of the label, and if the state entails it, which members do.
    struct Finding {
      Concept what;
      std::optional<Causes> causes;
    };

    std::vector<Concept> concepts;  // ascending
    uint32_t depth = 0;
    // Without the intersections and unions that nobody can demand. Empty until it is found.
    std::vector<Concept> label;
    size_t forced = 0;  // how much of the label, from its start, the state entails
    std::vector<Finding> demands;
    std::vector<Finding> names;  // kept for individuals only
    std::vector<Concept> core;   // of a dead state
  };

  Search(Knowledge& knowledge, const Cancellation& cancellation);

  // Returns the root of a run, or none. The states that it reaches change no more.
  StateId FindRun(std::vector<Concept> concepts);
  // Frees the label of a root that holds facts.
  void Release(StateId root);

  const State& state(StateId id) const { return states_[id.index()]; }
  // Beside `Neighbours::SuccessorsOf` the label.
  std::span<const StateId> successors(StateId id) const { return active_.successors(id); }
  Neighbours& neighbours() { return neighbours_; }

  SaturationStatistics statistics() const;

 private:
  StateId Intern(std::vector<Concept> concepts, uint32_t depth);
  bool Label(StateId id);
  void Keep(State& state);
  void Revise(StateId id);
  StateId Settle(const State& parent, Successor& successor);
  bool IsMet(Concept demand, const Successor& successor);
  Concept AtParent(Concept demand, const Successor& successor, Concept member);
  void Learn(const State& parent, const Successor& successor,
             absl::FunctionRef<bool(size_t need)> involved, Concept demand);

  Concepts& concepts_;
  const RoleHierarchy& roles_;
  Cancellation cancellation_;
  Labeller labeller_;
  Neighbours neighbours_;
  ActiveStates active_;
  std::deque<State> states_;
  absl::flat_hash_map<absl::Span<const Concept>, StateId> ids_;
  // For each concept, the last of the `rounds_` in which the label under revision had it.
  std::vector<uint64_t> in_parent_;
  uint64_t rounds_ = 0;
};

}  // namespace elsat::shif
