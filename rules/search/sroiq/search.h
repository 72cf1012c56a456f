// Decides whether a set of concepts has a tree model, by the emptiness test on the fly.
//
// A state is a set of concepts, with links that say how the element is reached. Its transition is a
// label (labeller.h) and the successors that this asks for (expansion.h). Where there are none, a
// rule is learned that the label breaks. So it is never tried again, and the search ends.
//
// A run may demand facts about individuals. It is kept whatever becomes of those, and whoever uses
// it has it audited against the facts that hold then.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <span>
#include <vector>

#include "elsat/automata/looping/active_states.h"
#include "elsat/engine/statistics.h"
#include "elsat/rules/search/sroiq/hints.h"
#include "elsat/rules/search/sroiq/links.h"

namespace elsat::sroiq {

class Search {
 public:
  Search(Knowledge& knowledge, const FactSet& world, const Cancellation& cancellation);

  // Returns the state of these concepts. Unless it is dead, it is the root of a run.
  StateId FindRun(std::vector<Concept> concepts);

  // What a run asks of the world.
  struct Audit {
    bool reopened = false;       // the run does not fit, and must be found again
    std::vector<Concept> open;   // facts that it needs below its root, and that are not decided
    std::vector<Concept> links;  // from its unnamed elements to individuals
  };
  // It passes over the states that were in order since the facts last shrank.
  Audit AuditRun(StateId root);
  void NoteRetraction() { last_change_ = ++clock_; }
  // Adds a rule for the unnamed elements that are linked to an individual. It is true in some model
  // if there is any, but runs that were found before need not obey it.
  void Oblige(Neighbour individual, Rule rule);

  const State& state(StateId id) const { return states_[id.index()]; }
  bool dead(StateId id) const { return active_.dead(id); }
  std::span<const StateId> successors(StateId id) const { return active_.successors(id); }
  SaturationStatistics statistics() const;

  // For an Expansion.

  // The state of these concepts, which are ascending. It has a label, or is dead.
  StateId Find(std::vector<Concept> concepts, uint32_t depth);
  void Learn(Rule rule) { labeller_.Learn(std::move(rule)); }
  bool ParentHas(Concept c) const {
    return IndexOf(c) < in_parent_.size() && in_parent_[IndexOf(c)] == rounds_;
  }
  Knowledge& knowledge() { return knowledge_; }
  const Hints& hints() const { return hints_; }
  const FactSet& world() const { return world_; }
  const Cancellation& cancellation() const { return cancellation_; }

 private:
  bool Label(StateId id);
  bool HasValues();
  void Keep(State& state);
  void Revise(StateId id);
  void MakeWorldly(StateId id);
  bool Inspect(StateId id, Audit& audit);

  Knowledge& knowledge_;
  Concepts& concepts_;
  const FactSet& world_;
  Cancellation cancellation_;
  Labeller labeller_;
  Links links_;
  size_t rules_taken_ = 0;
  ActiveStates active_;
  std::deque<State> states_;
  Hints hints_;
  absl::flat_hash_map<absl::Span<const Concept>, StateId> ids_;
  absl::flat_hash_set<std::vector<Concept>> valued_;  // data restrictions that can hold together
  // For each concept, the last of the `rounds_` in which the label under revision had it.
  std::vector<uint64_t> in_parent_;
  uint64_t rounds_ = 0;

  uint64_t clock_ = 1;
  uint64_t last_change_ = 1;
  absl::flat_hash_map<Neighbour, uint64_t> obliged_;  // when each last got a rule
};

}  // namespace elsat::sroiq
