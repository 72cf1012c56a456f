// Tree automata whose transitions are labelled with axioms.
//
// In a derivation automaton the states are assertions, the transitions are inferences and the goal
// is initial, so the runs are the proofs of the goal. A transition may be taken when all of its
// axioms are present. One without premises ends a branch, so there are no final states.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/base/rows.h"

namespace elsat {

using StateId = Id<struct StateTag>;
using TransitionId = Id<struct TransitionTag>;
using RuleId = Id<struct RuleTag>;

// A view of one transition, valid as long as its automaton.
struct Transition {
  StateId head;
  std::span<const StateId> premises;
  std::span<const AxiomId> axioms;
  RuleId rule;
};

// Immutable. States and transitions are numbered from 0 in the order in which they were added,
// and algorithms that pick among equals pick by these numbers.
class TreeAutomaton {
 public:
  class Builder;

  size_t state_count() const { return by_head_.size(); }
  size_t transition_count() const { return heads_.size(); }

  // One for each goal. A goal that has no state is "none", and keeps its position.
  std::span<const StateId> initial() const { return initial_; }

  Transition transition(TransitionId id) const {
    const size_t at = id.index();
    return {heads_[at], premises_[at], axioms_[at], rules_[at]};
  }

  // The transitions with this head, ascending.
  std::span<const TransitionId> TransitionsOf(StateId head) const { return by_head_[head.index()]; }

  // The transitions with this premise, ascending, once for each time that they have it.
  std::span<const TransitionId> UsesOf(StateId premise) const { return uses_[premise.index()]; }

  // The axioms on the transitions, ascending. Of a trimmed automaton, this is the lean kernel.
  std::vector<AxiomId> Axioms() const;

  friend bool operator==(const TreeAutomaton&, const TreeAutomaton&) = default;

 private:
  std::vector<StateId> initial_;
  std::vector<StateId> heads_;
  std::vector<RuleId> rules_;
  Rows<StateId> premises_;
  Rows<AxiomId> axioms_;
  Rows<TransitionId> by_head_;
  Rows<TransitionId> uses_;
};

class TreeAutomaton::Builder {
 public:
  StateId AddState() { return StateId(state_count_++); }
  void AddStates(size_t count) { state_count_ += count; }

  // The states may be added later, up to Build(). Axioms that are "none" are dropped.
  void AddTransition(StateId head, std::span<const StateId> premises,
                     std::span<const AxiomId> axioms, RuleId rule);

  void AddInitial(StateId state) { automaton_.initial_.push_back(state); }

  // Leaves the builder empty. Throws Error if a state was used but not added.
  TreeAutomaton Build();

 private:
  size_t state_count_ = 0;
  TreeAutomaton automaton_;
  std::vector<AxiomId> label_;
};

// For each state, whether some finite tree is accepted from it. Takes linear time.
std::vector<bool> ProductiveStates(const TreeAutomaton& automaton);
// The same with only the transitions whose axioms are all present.
std::vector<bool> ProductiveStates(const TreeAutomaton& automaton,
                                   absl::FunctionRef<bool(AxiomId)> present);

// Whether no finite tree is accepted from any initial state.
bool IsEmpty(const TreeAutomaton& automaton);

// The same automaton without those axioms on its transitions: they are taken for granted.
TreeAutomaton Granting(const TreeAutomaton& automaton, absl::FunctionRef<bool(AxiomId)> granted);

struct TrimmedAutomaton {
  TreeAutomaton automaton;
  // The id that each state had before, ascending.
  std::vector<StateId> old_states;
};

// Keeps the states and transitions that occur in some accepting run, in their order. An initial
// state that is not productive becomes "none".
TrimmedAutomaton Trim(const TreeAutomaton& automaton);

// Keeps what can be reached from `goals`, which become the initial states. Takes time in
// proportion to the result, so it suits cutting many goals out of one trimmed automaton.
TrimmedAutomaton Restrict(const TreeAutomaton& automaton, std::span<const StateId> goals);

}  // namespace elsat
