#include "elsat/rules/calculi/rule_file/instances.h"

#include <absl/container/flat_hash_map.h>

#include <set>
#include <tuple>
#include <vector>

#include "elsat/base/components.h"

namespace elsat::rule_file {

TreeAutomaton WithoutLooseJoins(const TreeAutomaton& automaton, RuleId loose_join,
                                const Cancellation& cancellation) {
  using Instance = std::tuple<RuleId, std::vector<AxiomId>, std::vector<StateId>>;
  const auto is_loose = [&](StateId state) {
    const std::span<const TransitionId> ways = automaton.TransitionsOf(state);
    return !ways.empty() && automaton.transition(ways[0]).rule == loose_join;
  };
  absl::flat_hash_map<StateId, std::set<Instance>> loose;
  const auto instances_of = [&](StateId state) {
    std::set<Instance> all;
    for (const TransitionId id : automaton.TransitionsOf(state)) {
      const auto [head, premises, axioms, rule] = automaton.transition(id);
      std::vector<Instance> partial = {{rule, {axioms.begin(), axioms.end()}, {}}};
      for (const StateId premise : premises) {
        const std::set<Instance> itself = {{rule, {}, {premise}}};
        for (const Instance& start : std::exchange(partial, {})) {
          cancellation.ThrowIfCancelled();
          for (const auto& [unused, cited, used] : is_loose(premise) ? loose.at(premise) : itself) {
            auto& [same_rule, all_cited, all_used] = partial.emplace_back(start);
            all_cited.insert(all_cited.end(), cited.begin(), cited.end());
            all_used.insert(all_used.end(), used.begin(), used.end());
          }
        }
      }
      all.insert(partial.begin(), partial.end());
    }
    return all;
  };
  // The joins of a rule build on each other without a cycle.
  const auto needs = Rows<StateId>::Group(automaton.state_count(), [&](auto put) {
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      for (const StateId premise : transition.premises) {
        if (is_loose(premise)) put(transition.head.index(), premise);
      }
    }
  });
  if (needs.values().empty()) return automaton;
  const Rows<StateId> order = StrongComponents<StateId>(needs, needs.values());
  for (const StateId state : order.values()) loose.emplace(state, instances_of(state));

  TreeAutomaton::Builder builder;
  builder.AddStates(automaton.state_count());
  for (const StateId goal : automaton.initial()) builder.AddInitial(goal);
  for (size_t at = 0; at < automaton.state_count(); ++at) {
    if (is_loose(StateId(at))) continue;
    for (const auto& [rule, axioms, premises] : instances_of(StateId(at))) {
      builder.AddTransition(StateId(at), premises, axioms, rule);
    }
  }
  return builder.Build();
}

}  // namespace elsat::rule_file
