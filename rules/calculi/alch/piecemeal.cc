#include "elsat/rules/calculi/alch/piecemeal.h"

#include <string>
#include <vector>

#include "elsat/automata/minimal/oracle.h"
#include "elsat/ontology/analysis/module.h"

namespace elsat::alch {
namespace {

// The union of automata, of which those for one goal share their initial state.
class Patchwork {
 public:
  // `goal` is none for the first piece of a goal. Returns the goal's state.
  StateId Add(const Derivations& piece, StateId goal) {
    const TreeAutomaton& automaton = piece.automaton;
    const StateId initial = automaton.initial()[0];
    std::vector<StateId> states;
    for (size_t at = 0; at < automaton.state_count(); ++at) {
      const bool shared = goal && StateId(at) == initial;
      states.push_back(shared ? goal : builder_.AddState());
      if (!shared) texts_.push_back(piece.describe(StateId(at)));
    }
    std::vector<StateId> premises;
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      premises.clear();
      for (const StateId premise : transition.premises) premises.push_back(states[premise.index()]);
      builder_.AddTransition(states[transition.head.index()], premises, transition.axioms,
                             transition.rule);
    }
    rules_ = piece.rules;
    return initial ? states[initial.index()] : goal;
  }

  void AddInitial(StateId goal) { builder_.AddInitial(goal); }

  Derivations Finish() && {
    const auto texts = std::make_shared<std::vector<std::string>>(std::move(texts_));
    return {builder_.Build(), std::move(rules_),
            [texts](StateId state) { return texts->at(state.index()); }};
  }

 private:
  TreeAutomaton::Builder builder_;
  std::vector<std::string> texts_;
  std::vector<RuleInfo> rules_;
};

}  // namespace

Derivations DeriveOneByOne(Logic& logic, std::span<const Inclusion> goals) {
  Patchwork patchwork;
  for (const Inclusion& goal : goals)
    patchwork.AddInitial(patchwork.Add(logic.Derive({&goal, 1}), {}));
  return std::move(patchwork).Finish();
}

Derivations DerivePiecemeal(const LogicInput& input, Inclusion goal,
                            const std::function<std::unique_ptr<Logic>(const LogicInput&)>& make) {
  const Workers alone(1);
  const auto logic_of = [&](const AxiomSet& axioms) {
    return make({input.ontology, input.signature, axioms, alone, input.cancellation});
  };
  Patchwork patchwork;
  const auto follows = [&](const AxiomSet& axioms) {
    const std::unique_ptr<Logic> logic = logic_of(axioms);
    return logic->Entails({&goal, 1})[0] || !logic->IsConsistent();
  };
  Oracle oracle{Modules(input.ontology, input.axioms, input.cancellation)
                    .Of(std::array{goal.sub, goal.super}),
                follows};
  // Beyond ALCH, the rules may need an axiom where the semantics would do without it.
  if (!follows(oracle.axioms)) oracle.axioms.assign(input.axioms.begin(), input.axioms.end());
  StateId state;
  const auto record = [&](const AxiomSet& justification) {
    state = patchwork.Add(logic_of(justification)->Derive({&goal, 1}), state);
    return true;
  };
  ForEachJustificationOf(oracle, record, input.cancellation);
  patchwork.AddInitial(state);
  return std::move(patchwork).Finish();
}

}  // namespace elsat::alch
