// Finds a model with all the individuals: facts about them, and for each a run that fits the facts.
//
// The facts about an individual are its state. What the run from there demands becomes more facts,
// and if there is no run, the core is a clash. A question is one more fact on top of the last
// model, so it costs what it changes. Of individuals that are the same, the first stands for all.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "elsat/rules/search/sroiq/search.h"
#include "elsat/rules/search/sroiq/world/trail.h"
#include "elsat/rules/search/sroiq/world/visitors.h"

namespace elsat::sroiq {

class World {
 public:
  World(Knowledge& knowledge, const Cancellation& cancellation);

  // Whether there is a model in which the fact holds. It may be kTop. After a yes, the other
  // members tell of that model, and the fact stays as a decision until it is in the way.
  bool Satisfy(Concept fact);
  // The same for an unnamed element in `c`. Returns what it goes by until the next call, or none.
  std::optional<Neighbour> Instantiate(Concept c);

  // The first of those that the individual is the same as, and its state.
  Neighbour FirstNameOf(Neighbour individual) const;
  StateId RootOf(Neighbour individual) const {
    return individuals_.at(FirstNameOf(individual)).state;
  }
  const State& StateOf(Neighbour individual) const { return search_.state(RootOf(individual)); }
  // The individuals of the model, made-up ones too; ascending.
  std::vector<Neighbour> Existing() const;
  bool Exists(Neighbour individual) const {
    const Individual& one = individuals_.at(individual);
    return !one.unnamed && !one.facts.empty();
  }
  // The concepts that it has in every model.
  std::vector<Concept> CertainOf(Neighbour individual) const;
  // The roles by which unnamed elements, other than its successors, may be its neighbours.
  std::vector<Role> VisitedBy(Neighbour individual) const;
  // Those whose runs were looked at in the last call of Satisfy, with repeats.
  std::span<const Neighbour> touched() const { return touched_; }

  Search& search() { return search_; }
  const Search& search() const { return search_; }
  Trail& trail() { return trail_; }

 private:
  struct Individual {
    std::vector<Concept> facts;
    StateId state;
    Neighbour same_as = kParent;
    std::vector<Concept> sources;  // the fact behind each concept of the state
    bool unnamed = false;          // the subject of a question
    bool urgent = false;
    bool waiting = false;
    bool hosts = false;  // it is in `hosts_`
  };

  // A concept of an individual's state, and the fact behind it.
  using Member = std::pair<Concept, Concept>;
  struct Demand {
    Finding fact;
    Concept because;  // what the label must do without, if the fact is denied
  };

  void Follow();
  void Hurry(Neighbour who);
  void Defer(Neighbour who, bool first);
  bool Work();
  void Check(Neighbour who, bool may_decide);
  bool Enter(Neighbour who, std::span<const Member> refusals);
  std::vector<Concept> Premises(const Individual& one, Causes causes) const;
  std::vector<Demand> DemandsOf(Neighbour who);
  bool Forward(Neighbour who);
  void Receive(Neighbour who);

  Knowledge& knowledge_;
  Concepts& concepts_;
  const Cancellation cancellation_;
  Trail trail_;
  Search search_;
  Visitors visitors_;
  size_t facts_taken_ = 0;
  Neighbour subject_ = kParent;  // of the question at hand

  absl::node_hash_map<Neighbour, Individual> individuals_;
  std::vector<Concept> followed_;  // the part of the trail that they have been told
  // Who is not in order. The urgent have new facts, and go first, as far as that takes no decision.
  std::deque<Neighbour> urgent_;
  std::deque<Neighbour> waiting_;
  // Who was found in order, and how long the trail was then.
  std::vector<std::pair<Neighbour, size_t>> checks_;
  std::vector<Neighbour> hosts_;  // those with worldly runs
  std::vector<Neighbour> touched_;
  bool keys_hold_ = false;
};

}  // namespace elsat::sroiq
