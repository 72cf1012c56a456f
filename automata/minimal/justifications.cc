// Justifications by resolution (Kazakov and Skočovský, "Enumerating Justifications using
// Resolution"), guided as in A*.
//
// A transition is a Horn clause: its head follows from its premises and axioms. Each clause selects
// either its head or one premise, and a selected head is resolved with a selected premise. Subsumed
// clauses are dropped, and those that derive the goal from axioms alone are the justifications.
//
// Every justification touches each of some disjoint landmarks, so its size is their number plus its
// excess: the number of its axioms less that of the landmarks that they touch. The excess of a
// resolvent is at least that of its parents, so taking clauses by excess yields the justifications
// smallest first, and postpones each detour from the moment that it is taken.

#include <algorithm>
#include <functional>
#include <iterator>
#include <queue>
#include <utility>

#include "elsat/automata/minimal/landmarks.h"
#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/automata/minimal/simplify.h"
#include "elsat/automata/minimal/subset_index.h"

namespace elsat {
namespace {

// A clause's body is one ascending set: its premises, then its axioms numbered after the states.
using Body = std::span<const uint32_t>;

// Ends a search that is cancelled, or has used up its effort.
struct Meter {
  struct Spent {};
  static constexpr size_t kPerClause = 200;

  void Charge(size_t units) const {
    cancellation.ThrowIfCancelled();
    effort -= std::min(effort, units);
    if (effort == 0) throw Spent();
  }

  size_t& effort;
  const Cancellation& cancellation;
};

class Resolution {
 public:
  Resolution(const TreeAutomaton& automaton, Meter meter)
      : automaton_(automaton),
        meter_(meter),
        axioms_(automaton.Axioms()),
        first_axiom_(static_cast<uint32_t>(automaton.state_count())),
        goal_(automaton.initial()[0].index()),
        index_(first_axiom_ + 1),
        producers_(first_axiom_),
        consumers_(first_axiom_),
        landmark_of_(first_axiom_ + axioms_.size()) {
    for (const AxiomSet& landmark : DisjointLandmarks(automaton, meter.cancellation)) {
      for (const AxiomId axiom : landmark) landmark_of_[NumberOf(axiom)] = touched_in_.size();
      touched_in_.push_back(0);
    }
    for (uint32_t transition = 0; transition < automaton.transition_count(); ++transition) {
      Candidate given{0, 0, kGiven, transition};
      Expand(given);
      given.excess = Excess(AxiomsOf(body_), {});
      queue_.push(given);
    }
  }

  void Run(SetVisitor visit) {
    while (!queue_.empty()) {
      meter_.Charge(queue_.top().producer == kGiven ? 1 : Meter::kPerClause);
      const uint32_t head = Expand(queue_.top());
      queue_.pop();
      const Body premises = PremisesOf(body_);
      const Body axioms = AxiomsOf(body_);
      if (std::ranges::binary_search(premises, head) || index_.HasSubset(head, body_) ||
          index_.HasSubset(found(), axioms)) {
        continue;
      }
      if (head != goal_ || !premises.empty()) {
        Keep(head);
        continue;
      }
      index_.Add(found(), axioms);
      AxiomSet justification;
      for (const uint32_t number : axioms) justification.push_back(axioms_[number - first_axiom_]);
      if (!visit(justification)) return;
    }
  }

 private:
  static constexpr uint32_t kGiven = UINT32_MAX;
  static constexpr uint32_t kHead = UINT32_MAX;

  // A resolvent that is spelled out only when its turn comes, or else kGiven and a transition.
  struct Candidate {
    uint32_t excess;
    // How many clauses came before its parents for the state that they share. Serving each state
    // once before any twice reaches the goal early where all ways to it are equally good.
    uint32_t lateness;
    uint32_t producer;
    uint32_t consumer;

    friend auto operator<=>(const Candidate&, const Candidate&) = default;
  };

  // The family of the index that holds the justifications. The others hold bodies by their head.
  uint32_t found() const { return first_axiom_; }

  uint32_t NumberOf(AxiomId axiom) const {
    return first_axiom_ + (std::ranges::lower_bound(axioms_, axiom) - axioms_.begin());
  }
  Body PremisesOf(Body body) const {
    return {body.begin(), std::ranges::find_if(body, [&](auto n) { return n >= first_axiom_; })};
  }
  Body AxiomsOf(Body body) const { return body.subspan(PremisesOf(body).size()); }

  // Of the union of two sets of axioms.
  uint32_t Excess(Body a, Body b) {
    touched_in_[0] = ++visit_;
    uint32_t excess = 0;
    for (size_t i = 0, j = 0; i < a.size() || j < b.size();) {
      const uint32_t left = i < a.size() ? a[i] : UINT32_MAX;
      const uint32_t right = j < b.size() ? b[j] : UINT32_MAX;
      excess += std::exchange(touched_in_[landmark_of_[std::min(left, right)]], visit_) == visit_;
      i += left <= right;
      j += right <= left;
    }
    return excess;
  }

  // Puts the clause's body into `body_`, and returns its head.
  uint32_t Expand(Candidate candidate) {
    body_.clear();
    if (candidate.producer == kGiven) {
      const Transition transition = automaton_.transition(TransitionId(candidate.consumer));
      for (const StateId premise : transition.premises) body_.push_back(premise.index());
      for (const AxiomId axiom : transition.axioms) body_.push_back(NumberOf(axiom));
      return transition.head.index();
    }
    std::ranges::set_union(bodies_[candidate.producer], bodies_[candidate.consumer],
                           std::back_inserter(body_));
    body_.erase(std::ranges::lower_bound(body_, heads_[candidate.producer]));
    return heads_[candidate.consumer];
  }

  // Works top-down on the premise with the fewest transitions while that hardly branches, and
  // otherwise leaves the clause to be used where its head is needed.
  uint32_t Select(uint32_t head) const {
    constexpr size_t kFewTransitions = 2;
    const Body premises = PremisesOf(body_);
    if (premises.empty()) return kHead;
    const auto branching = [&](uint32_t state) {
      return automaton_.TransitionsOf(StateId(state)).size();
    };
    const uint32_t best = *std::ranges::min_element(premises, {}, branching);
    return head == goal_ || branching(best) <= kFewTransitions ? best : kHead;
  }

  void Keep(uint32_t head) {
    const auto clause = static_cast<uint32_t>(heads_.size());
    heads_.push_back(head);
    bodies_.Add(body_);
    index_.Add(head, body_);
    const uint32_t premise = Select(head);
    const bool produces = premise == kHead;
    std::vector<uint32_t>& peers = produces ? producers_[head] : consumers_[premise];
    const Body axioms = AxiomsOf(body_);
    auto lateness = static_cast<uint32_t>(peers.size());
    peers.push_back(clause);
    for (const uint32_t other : produces ? consumers_[head] : producers_[premise]) {
      meter_.Charge(Meter::kPerClause / 8);
      queue_.push({Excess(axioms, AxiomsOf(bodies_[other])), lateness++, produces ? clause : other,
                   produces ? other : clause});
    }
  }

  const TreeAutomaton& automaton_;
  const Meter meter_;
  const std::vector<AxiomId> axioms_;
  const uint32_t first_axiom_;
  const uint32_t goal_;

  std::vector<uint32_t> heads_;
  Rows<uint32_t> bodies_;
  SubsetIndex index_;
  std::vector<std::vector<uint32_t>> producers_;  // the clauses that select a state as their head
  std::vector<std::vector<uint32_t>> consumers_;  // those that select it as a premise
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
  std::vector<uint32_t> body_;

  std::vector<uint32_t> landmark_of_;       // by an axiom's number; from 1, and 0 for none
  std::vector<uint64_t> touched_in_ = {0};  // by landmark, the last visit that touched it
  uint64_t visit_ = 0;
};

void SearchJustifications(const TreeAutomaton& automaton, SetVisitor visit, Meter meter) {
  const Simplified simplified = Simplify(automaton, meter.cancellation);
  if (!simplified.choices.initial()[0]) return;
  const auto complete = [&](const AxiomSet& chosen) {
    AxiomSet justification;
    std::ranges::merge(simplified.necessary, chosen, std::back_inserter(justification));
    return visit(justification);
  };
  // Resolution keeps the supports of every state. Where a few axioms have very many inferences, as
  // clauses have resolvents, it is cheaper to search among the sets of axioms alone.
  constexpr size_t kDense = 16;
  const TreeAutomaton& choices = simplified.choices;
  const AxiomSet axioms = choices.Axioms();
  if (choices.transition_count() <= kDense * std::max<size_t>(axioms.size(), kDense)) {
    return Resolution(choices, meter).Run(complete);
  }
  const auto follows = [&](const AxiomSet& some) {
    meter.Charge(choices.transition_count());
    const auto present = [&](AxiomId axiom) { return std::ranges::binary_search(some, axiom); };
    return static_cast<bool>(ProductiveStates(choices, present)[choices.initial()[0].index()]);
  };
  ForEachJustificationOf({axioms, follows}, complete, meter.cancellation);
}

}  // namespace

bool ForEachJustificationWithin(size_t& effort, const TreeAutomaton& automaton, SetVisitor visit,
                                const Cancellation& cancellation) {
  try {
    SearchJustifications(automaton, visit, {effort, cancellation});
    return true;
  } catch (const Meter::Spent&) {
    return false;
  }
}

void ForEachJustification(const TreeAutomaton& automaton, SetVisitor visit,
                          const Cancellation& cancellation) {
  size_t boundless = SIZE_MAX;
  SearchJustifications(automaton, visit, {boundless, cancellation});
}

}  // namespace elsat
