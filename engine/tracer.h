// Turns a rule system into its derivation automaton, by running the same rules with a log.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/engine/derivations.h"
#include "elsat/engine/inference_log.h"
#include "elsat/engine/saturation.h"

namespace elsat {

// A derivation automaton under construction. One trace can take goals from several tracers.
template <typename Assertion>
struct Trace {
  TreeAutomaton::Builder builder;
  // What each state stands for. The state of a goal stands for none.
  std::vector<std::optional<Assertion>> assertions;

  StateId AddState(std::optional<Assertion> assertion) {
    assertions.push_back(std::move(assertion));
    return builder.AddState();
  }
};

// Ends a trace. `describe` gives the text of an assertion, and `describe_goal` that of the goal at
// a position. Both are kept, and may be called from several threads.
template <typename Assertion>
Derivations DerivationsOf(Trace<Assertion> trace, std::vector<RuleInfo> rules, auto describe,
                          auto describe_goal) {
  struct States {
    std::vector<std::optional<Assertion>> assertions;
    absl::flat_hash_map<StateId, size_t> goals;
  };
  Derivations derivations{trace.builder.Build(), std::move(rules)};
  const auto states = std::make_shared<States>(States{std::move(trace.assertions)});
  const std::span<const StateId> goals = derivations.automaton.initial();
  for (size_t at = 0; at < goals.size(); ++at) states->goals.emplace(goals[at], at);
  derivations.describe = [states, describe, describe_goal](StateId state) -> std::string {
    const std::optional<Assertion>& assertion = states->assertions.at(state.index());
    if (assertion) return describe(*assertion);
    return describe_goal(states->goals.at(state));
  };
  return derivations;
}

// Demand the goal's contexts of `saturation()`, run it, and then add the goal to a trace. Later
// goals reuse what has been recorded. Assertions must be hashable by Abseil.
template <RuleSystem System>
class Tracer {
 public:
  using Assertion = typename System::Assertion;

  // One way to meet a goal: if the assertion holds, the goal follows by that rule.
  struct Way {
    Assertion assertion;
    RuleId rule;
  };
  using Goal = std::vector<Way>;

  // `assumption` is the rule to show for what the saturation was told to assume.
  Tracer(const System& system, const Workers& workers, Cancellation cancellation = {},
         RuleId assumption = RuleId(0))
      : system_(system),
        saturation_(system, workers, cancellation),
        cancellation_(std::move(cancellation)),
        assumption_(assumption),
        filed_(workers.size()) {}

  Saturation<System, InferenceLog<Assertion>>& saturation() { return saturation_; }

  // An inference that concludes one of its own premises proves nothing new, and is left out unless
  // the derivations are to be counted.
  void KeepLoops() { keep_loops_ = true; }

  // Adds an initial state for each goal, and all that their proofs use. States and transitions are
  // numbered breadth-first in the order of the assertions, and so alike in every run.
  void AddGoals(std::span<const Goal> goals, Trace<Assertion>& trace) {
    FileNewInferences();
    absl::flat_hash_map<Assertion, StateId> states;
    size_t next = trace.assertions.size();
    const auto state_of = [&](const Assertion& assertion) {
      const auto [entry, fresh] = states.try_emplace(assertion);
      if (fresh) entry->second = trace.AddState(assertion);
      return entry->second;
    };
    for (const Goal& goal : goals) {
      StateId state;
      for (const Way& way : goal) {
        if (InferencesOf(way.assertion).empty()) continue;
        if (!state) state = trace.AddState(std::nullopt);
        const StateId premise = state_of(way.assertion);
        trace.builder.AddTransition(state, {&premise, 1}, {}, way.rule);
      }
      trace.builder.AddInitial(state);
    }
    std::vector<StateId> premises;
    for (; next < trace.assertions.size(); ++next) {
      cancellation_.ThrowIfCancelled();
      const std::optional<Assertion> conclusion = trace.assertions[next];
      if (!conclusion) continue;
      const auto inferences = InferencesOf(*conclusion);
      if (inferences.empty()) throw Error("a rule cites a premise that no rule derives");
      for (const auto* const inference : inferences) {
        if (!keep_loops_ && std::ranges::count(inference->premises(), *conclusion) != 0) continue;
        premises.clear();
        for (const Assertion& premise : inference->premises()) {
          premises.push_back(state_of(premise));
        }
        const RuleId rule = inference->rule == kAssumption ? assumption_ : RuleId(inference->rule);
        trace.builder.AddTransition(StateId(next), premises, inference->axioms(), rule);
      }
    }
  }

 private:
  using Entry = const Inference<Assertion>*;

  // The inferences whose conclusions are at home in one context. Few are ever asked for, so they
  // are sorted on demand.
  struct Shelf {
    std::vector<Entry> entries;
    bool sorted = false;
  };

  void FileNewInferences() {
    for (size_t worker = 0; worker < filed_.size(); ++worker) {
      const auto& log = saturation_.log(static_cast<int>(worker)).inferences();
      for (size_t& next = filed_[worker]; next < log.size(); ++next) {
        Shelf& shelf = shelves_.FindOrMake(system_.Home(log[next].conclusion));
        shelf.entries.push_back(&log[next]);
        shelf.sorted = false;
      }
    }
  }

  std::span<const Entry> InferencesOf(const Assertion& conclusion) {
    Shelf* const shelf = shelves_.Find(system_.Home(conclusion));
    if (shelf == nullptr) return {};
    std::vector<Entry>& entries = shelf->entries;
    if (!std::exchange(shelf->sorted, true)) {
      std::sort(entries.begin(), entries.end(), [](Entry a, Entry b) { return *a < *b; });
      const auto same = [](Entry a, Entry b) { return !(*a < *b); };
      entries.erase(std::unique(entries.begin(), entries.end(), same), entries.end());
    }
    const auto first = std::partition_point(
        entries.begin(), entries.end(), [&](Entry one) { return one->conclusion < conclusion; });
    const auto last = std::find_if(first, entries.end(),
                                   [&](Entry one) { return one->conclusion != conclusion; });
    return {first, last};
  }

  const System& system_;
  Saturation<System, InferenceLog<Assertion>> saturation_;
  Cancellation cancellation_;
  RuleId assumption_;
  bool keep_loops_ = false;
  std::vector<size_t> filed_;  // how much of each worker's log is on the shelves
  ContextTable<Shelf> shelves_;
};

}  // namespace elsat
