// The emptiness test on the fly for a looping automaton that is never built (Calvanese, Carbotta
// and Ortiz, "A Practical Automata-Based Technique for Reasoning in Expressive Description
// Logics").
//
// Each active state holds one transition. When a successor dies or changes, the state is revised:
// it keeps its transition, finds another, or dies too. Once nothing is left to revise, the active
// states lie within the greatest fixpoint. Until then "alive" is provisional, but "dead" is final.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <span>
#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

class ActiveStates {
 public:
  StateId Add();
  size_t size() const { return states_.size(); }

  // Whether there is a run from `root`. `revise` must call Choose or Kill for its state. The work
  // goes depth first, and what it finds is kept for later calls.
  bool HasRun(StateId root, absl::FunctionRef<void(StateId)> revise,
              const Cancellation& cancellation);

  // Gives a state its transition. No successor is dead.
  void Choose(StateId state, std::span<const StateId> successors);
  void Kill(StateId state);
  // Has the states revised that chose this one.
  void Announce(StateId state);
  // Has a state revised, when it is next used.
  void Reopen(StateId state);

  bool dead(StateId state) const { return states_[state.index()].dead; }
  // Whether some transition has it as a successor.
  bool used(StateId state) const { return states_[state.index()].uses > 0; }
  std::span<const StateId> successors(StateId state) const {
    return states_[state.index()].successors;
  }
  // Those that chose it since it was last announced, and perhaps others.
  std::span<const StateId> watchers(StateId state) const { return states_[state.index()].watchers; }

 private:
  struct State {
    std::vector<StateId> successors;
    std::vector<StateId> watchers;  // some may have chosen anew since
    uint32_t uses = 0;              // a state that nobody uses is not worth revising
    bool stale = true;
    bool dead = false;
  };

  std::vector<State> states_;
  uint64_t revisions_ = 0;
  std::vector<StateId> agenda_;  // holds each stale state that is used
};

}  // namespace elsat
