// The propositional half of a transition: extends a state to a label, a set of concepts without a
// clash that holds the operands of its intersections, one of each union, and what the rules add.
//
// The cost depends only on the concepts that the state can reach. What is forced is propagated, and
// the rest is chosen greedily. Only if that fails, and counting does not refute the choices, is a
// SAT solver given the state as assumptions. There is one solver for each depth, which is replaced
// when most of it concerns other states.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/rules/knowledge/rules.h"
#include "elsat/rules/search/sroiq/state.h"

namespace elsat::sroiq {

class Labeller {
 public:
  // Where it has a choice, it prefers the facts that hold in the `world`.
  Labeller(const Concepts& concepts, const FactSet& world, Cancellation cancellation);
  ~Labeller();

  // It holds for all states, from the next call of Solve on.
  void Add(const Rule& rule);
  // The same for a rule that may be there already.
  void Learn(Rule rule);

  // Returns whether there is a label.
  bool Solve(std::span<const Concept> state, uint32_t depth);

  // After a no: some of the state that has no label either.
  const std::vector<Concept>& core() const { return core_; }
  // After a yes. The label starts with concepts that the state entails.
  std::span<const Concept> label() const { return trail_; }
  size_t forced() const { return forced_; }
  bool IsForced(Concept c) const { return present_[IndexOf(c)] == kForced; }
  Causes CausesOf(Concept forced) const { return causes_[IndexOf(forced)]; }
  bool Has(Concept c) const { return IndexOf(c) < present_.size() && present_[IndexOf(c)] != 0; }

  uint64_t rule_count() const { return rule_count_; }

 private:
  // A union, whose options are the complements of its operands, or a rule that has fired.
  struct Choice {
    Concept option(size_t at) const { return negate ? Not(options[at]) : options[at]; }

    std::span<const Concept> options;
    bool negate;
    Causes causes;
  };
  // In `rules_`, a rule is the counts of its triggers and its alternatives, and then those.
  struct StoredRule {
    std::span<const Concept> triggers;
    std::span<const Concept> alternatives;
  };
  class Solver;
  static constexpr uint8_t kForced = 2;

  StoredRule RuleAt(uint32_t place) const {
    const Concept* const start = &rules_[place];
    const uint32_t triggers = IndexOf(start[0]);
    return {{start + 2, triggers}, {start + 2 + triggers, IndexOf(start[1])}};
  }
  int Burden(Concept c) const;
  void Start(std::span<const Concept> state);
  void Undo(size_t trail_size, size_t choice_count);
  void Put(Concept c, Causes causes);
  template <typename Fire>
  void Wake(Concept c, Fire fire);
  bool Propagate();
  bool Force();
  bool IsMade(const Choice& choice) const;
  bool Choose(const Solver* model);
  bool IsOvercrowded();
  void KeepCore(std::span<const Concept> state);
  Solver& SolverFor(std::span<const Concept> state, uint32_t depth);

  const Concepts& concepts_;
  const FactSet& world_;
  Cancellation cancellation_;
  std::vector<Concept> rules_;
  uint64_t rule_count_ = 0;
  absl::flat_hash_set<std::pair<std::vector<Concept>, std::vector<Concept>>> learned_;
  // A rule waits at one trigger. If that is present and propagated, so are all the others.
  std::vector<std::vector<uint32_t>> waiting_;

  std::vector<Concept> trail_;
  std::vector<uint8_t> present_;
  std::vector<Causes> causes_;
  std::vector<Choice> choices_;
  std::vector<std::pair<int, Concept>> options_;
  size_t propagated_ = 0;
  size_t forced_ = 0;
  bool clash_ = false;
  Causes clash_causes_ = 0;
  std::vector<Concept> core_;
  std::array<std::unique_ptr<Solver>, 64> solvers_;
};

}  // namespace elsat::sroiq
