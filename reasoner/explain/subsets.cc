#include "elsat/reasoner/explain/subsets.h"

#include <algorithm>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/names.h"
#include "elsat/rules/interface/spelling.h"

namespace elsat {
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
                             Number(piece.rules.at(transition.rule.index())));
    }
    return initial ? states[initial.index()] : goal;
  }

  void AddInitial(StateId goal) { builder_.AddInitial(goal); }

  Derivations Finish() && {
    const auto texts = std::make_shared<std::vector<std::string>>(std::move(texts_));
    return {builder_.Build(), std::move(rules_),
            [texts](StateId state) { return texts->at(state.index()); }};
  }

 private:
  RuleId Number(const RuleInfo& rule) {
    const size_t at = std::ranges::find(rules_, rule.name, &RuleInfo::name) - rules_.begin();
    if (at == rules_.size()) rules_.push_back(rule);
    return RuleId(at);
  }

  TreeAutomaton::Builder builder_;
  std::vector<std::string> texts_;
  std::vector<RuleInfo> rules_;
};

// Descriptions refer to the logic that made them.
Derivations Holding(std::shared_ptr<const void> owner, Derivations derivations) {
  derivations.describe = [owner = std::move(owner), inner = std::move(derivations.describe)](
                             StateId state) { return inner(state); };
  return derivations;
}

}  // namespace

std::vector<TermId> TermsOf(std::span<const Inclusion> goals) {
  std::vector<TermId> terms;
  for (const auto [sub, super] : goals) terms.insert(terms.end(), {sub, super});
  return terms;
}

struct Subsets::Part {
  AxiomSet axioms;
  std::optional<Signature> signature;
  std::optional<Workers> alone;
  std::unique_ptr<Logic> logic;
};

Subsets::Subsets(Reasoner& reasoner) : reasoner_(reasoner), input_(reasoner.input()) {
  if (!reasoner.abilities().classes) throw NoProofs();
  std::ranges::copy_if(input_.axioms, std::back_inserter(property_axioms_), [&](AxiomId axiom) {
    return IsPropertyAxiom(input_.ontology.terms().kind(input_.ontology.term(axiom)));
  });
}

const Modules& Subsets::modules() {
  if (!modules_) modules_.emplace(input_.ontology, input_.axioms, input_.cancellation);
  return *modules_;
}

std::shared_ptr<Subsets::Part> Subsets::Open(const AxiomSet& axioms,
                                             std::span<const Inclusion> goals) const {
  // A small part is not to pay for all the names of the whole, nor for waking threads.
  constexpr size_t kSmall = 4096;
  input_.cancellation.ThrowIfCancelled();
  const auto part = std::make_shared<Part>();
  part->axioms = axioms;
  const bool small = axioms.size() <= kSmall;
  if (small || axioms.size() < input_.axioms.size() / 4) {
    part->signature.emplace(input_.ontology, axioms, TermsOf(goals));
  }
  part->logic = reasoner_.options().make_logic(
      {.ontology = input_.ontology,
       .signature = part->signature ? *part->signature : input_.signature,
       .axioms = part->axioms,
       .workers = small ? part->alone.emplace(1) : input_.workers,
       .cancellation = input_.cancellation,
       .whole = property_axioms_});
  return part;
}

std::vector<bool> Subsets::Entails(const AxiomSet& axioms, std::span<const Inclusion> goals) const {
  const std::shared_ptr<Part> part = Open(axioms, goals);
  return part->logic->IsConsistent() ? part->logic->Entails(goals)
                                     : std::vector(goals.size(), true);
}

bool Subsets::Covers(const AxiomSet& axioms) const {
  return Open(axioms, {})->logic->Gaps().empty();
}

std::optional<Derivations> Subsets::Record(const AxiomSet& axioms,
                                           std::span<const Inclusion> goals) const {
  if (!reasoner_.abilities().proofs) return std::nullopt;
  const std::shared_ptr<Part> part = Open(axioms, goals);
  std::optional<Derivations> recorded = part->logic->Record(goals);
  if (recorded) return Holding(part, std::move(*recorded));
  return recorded;
}

Oracle Subsets::OracleFor(const std::vector<Inclusion>& goals) {
  if (std::ranges::count(reasoner_.Entails(goals), false) > 0) {
    return {{}, [](const AxiomSet&) { return false; }};
  }
  if (goals.size() == 1) {
    if (std::optional<Oracle> own = reasoner_.logic().OracleFor(goals[0])) return std::move(*own);
  }
  Oracle oracle{modules().Of(TermsOf(goals)), [this, goals](const AxiomSet& axioms) {
                  return std::ranges::count(Entails(axioms, goals), false) == 0;
                }};
  // Beyond its fragment, a logic may need an axiom where the semantics would do without it.
  if (!oracle.follows(oracle.axioms))
    oracle.axioms.assign(input_.axioms.begin(), input_.axioms.end());
  return oracle;
}

Derivations Subsets::ProofsFrom(const AxiomSet& justification, Inclusion goal,
                                bool at_any_cost) const {
  const std::shared_ptr<Part> part = Open(justification, {&goal, 1});
  std::optional<Derivations> own =
      at_any_cost ? part->logic->Derive({&goal, 1}) : part->logic->Record({&goal, 1});
  if (own && !IsEmpty(own->automaton)) return Holding(part, std::move(*own));
  const std::string text = SpellInclusion(Names(input_.ontology), input_.ontology.terms(), goal);
  return {AutomatonOfJustifications(std::vector<std::vector<AxiomSet>>{{justification}}),
          {{"test", "these axioms suffice, though no one derivation by the rules shows it"}},
          [text](StateId) { return text; }};
}

Derivations Subsets::Derive(std::span<const Inclusion> goals) {
  Patchwork patchwork;
  for (const Inclusion& goal : goals) {
    StateId state;
    const auto add = [&](const AxiomSet& justification) {
      state = patchwork.Add(ProofsFrom(justification, goal, /*at_any_cost=*/true), state);
      return true;
    };
    if (const auto recorded =
            goals.size() > 1 ? reasoner_.logic().Record({&goal, 1}) : std::nullopt) {
      state = patchwork.Add(*recorded, state);
    } else {
      ForEachJustificationOf(OracleFor({goal}), add, input_.cancellation);
    }
    patchwork.AddInitial(state);
  }
  return std::move(patchwork).Finish();
}

}  // namespace elsat
