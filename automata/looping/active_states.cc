#include "elsat/automata/looping/active_states.h"

#include <utility>

namespace elsat {

StateId ActiveStates::Add() {
  states_.emplace_back();
  return StateId(states_.size() - 1);
}

bool ActiveStates::HasRun(StateId root, absl::FunctionRef<void(StateId)> revise,
                          const Cancellation& cancellation) {
  constexpr uint64_t kBatch = 64;
  agenda_.push_back(root);
  while (!agenda_.empty() && !dead(root)) {
    cancellation.ThrowIfCancelled();
    const StateId next = agenda_.back();
    agenda_.pop_back();
    State& state = states_[next.index()];
    if (!state.stale || state.dead || (state.uses == 0 && next != root)) continue;
    state.stale = false;
    if (++revisions_ % kBatch == 0) cancellation.CountSteps(kBatch);
    revise(next);
  }
  return !dead(root);
}

void ActiveStates::Choose(StateId state, std::span<const StateId> successors) {
  std::vector<StateId>& chosen = states_[state.index()].successors;
  for (const StateId old : chosen) --states_[old.index()].uses;
  chosen.assign(successors.begin(), successors.end());
  for (const StateId id : successors) {
    State& successor = states_[id.index()];
    ++successor.uses;
    if (successor.watchers.empty() || successor.watchers.back() != state) {
      successor.watchers.push_back(state);
    }
    if (successor.stale) agenda_.push_back(id);
  }
}

void ActiveStates::Kill(StateId state) {
  Choose(state, {});
  states_[state.index()].dead = true;
  Announce(state);
}

void ActiveStates::Announce(StateId state) {
  const bool urgent = dead(state);  // the watcher may then drop what else is waiting
  for (const StateId watcher : std::exchange(states_[state.index()].watchers, {})) {
    if (!std::exchange(states_[watcher.index()].stale, true) || urgent) agenda_.push_back(watcher);
  }
}

void ActiveStates::Reopen(StateId state) {
  states_[state.index()].stale = true;
  agenda_.push_back(state);
}

}  // namespace elsat
