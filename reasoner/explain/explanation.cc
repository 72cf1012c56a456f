#include "elsat/reasoner/explain/explanation.h"

#include <utility>

namespace elsat {
namespace {

class ExplanationBuilder {
 public:
  ExplanationBuilder(std::optional<Question> question, const AxiomDescriber& describe,
                     const ExplainOptions& options)
      : describe_(describe), options_(options), result_{std::move(question)} {}

  // A cancellation ends all later parts too, so those that are sure to be quick come first.
  Explanation Build(const Derivations& derivations) && {
    const TreeAutomaton& automaton = derivations.automaton;
    const Cancellation& cancellation = options_.cancellation;
    result_.entailed = !IsEmpty(automaton);
    if (options_.kernel) Mention(result_.kernel.emplace(automaton.Axioms()));
    if (options_.proof) {
      for (const ProofStep& step : result_.proof.emplace(SmallestProof(derivations))) {
        Mention(step.axioms);
      }
    }
    if (options_.formula) Attempt([&] { AddFormula(automaton); });
    const std::optional<Weighing>& weighing = options_.weighing;
    if (weighing && IsPolynomial(weighing->kind)) Attempt([&] { AddWeight(automaton); });
    Attempt([&] {
      AddJustifications([&](SetVisitor add) { ForEachJustification(automaton, add, cancellation); },
                        options_.outlines ? &automaton : nullptr);
    });
    if (weighing && !IsPolynomial(weighing->kind)) Attempt([&] { AddWeight(automaton); });
    AddRepairs([&](SetVisitor add) { ForEachRepair(automaton, add, cancellation); });
    return std::move(result_);
  }

  Explanation Build(const Oracle& oracle, const std::optional<TreeAutomaton>& behaviour) && {
    const Cancellation& cancellation = options_.cancellation;
    result_.entailed = oracle.follows(oracle.axioms);
    const bool weighs = options_.formula || options_.weighing;
    const bool needs_all = options_.kernel || (weighs && !behaviour);
    std::vector<AxiomSet> all;
    const auto search = [&](SetVisitor add) {
      bool wanted = true;
      const auto keep = [&](const AxiomSet& justification) {
        all.push_back(justification);
        wanted = wanted && add(justification);
        return wanted || needs_all;
      };
      ForEachJustificationOf(oracle, keep, cancellation);
    };
    Attempt([&] {
      AddJustifications(search, nullptr);
      const TreeAutomaton listed = AutomatonOfJustifications({&all, 1});
      if (options_.kernel) Mention(result_.kernel.emplace(listed.Axioms()));
      if (options_.formula) AddFormula(behaviour ? *behaviour : listed);
      if (options_.weighing) AddWeight(behaviour ? *behaviour : listed);
    });
    AddRepairs([&](SetVisitor add) { ForEachRepairOf(oracle, add, cancellation); });
    return std::move(result_);
  }

 private:
  using Search = absl::FunctionRef<void(SetVisitor)>;

  void Attempt(absl::FunctionRef<void()> part) {
    try {
      part();
    } catch (const Undecided& stop) {
      if (result_.interruption.empty()) result_.interruption = stop.message();
    }
  }

  void Mention(const AxiomSet& axioms) {
    for (const AxiomId axiom : axioms) {
      if (!result_.axioms.contains(axiom)) result_.axioms.emplace(axiom, describe_(axiom));
    }
  }

  void AddFormula(const TreeAutomaton& automaton) {
    result_.formula = PinpointingFormula(automaton, options_.cancellation);
    for (const Circuit::Gate& gate : result_.formula->gates) {
      if (gate.axiom) Mention({gate.axiom});
    }
  }

  void AddWeight(const TreeAutomaton& automaton) {
    result_.weight = Weigh(automaton, *options_.weighing, options_.cancellation);
  }

  // With outlines if there is an automaton to draw them from.
  void AddJustifications(Search search, const TreeAutomaton* proofs) {
    Enumerate(search, result_.justifications, [&] {
      if (proofs != nullptr) {
        result_.outlines.push_back(OutlineOf(*proofs, result_.justifications.sets.back()));
      }
      if (options_.on_justification) options_.on_justification(result_);
    });
  }

  void AddRepairs(Search search) {
    if (options_.repairs) Attempt([&] { Enumerate(search, result_.repairs.emplace(), [] {}); });
  }

  // Looks for one set more than the limit, to tell whether the list is complete.
  void Enumerate(Search search, SetList& list, absl::FunctionRef<void()> added) {
    if (!result_.entailed) return;
    list.end = SetList::End::kInterrupted;
    bool cut = false;
    const auto add = [&](const AxiomSet& set) {
      cut = options_.limit != 0 && list.sets.size() == options_.limit;
      if (cut) return false;
      Mention(list.sets.emplace_back(set));
      added();
      return true;
    };
    search(add);
    list.end = cut ? SetList::End::kLimit : SetList::End::kComplete;
  }

  const AxiomDescriber& describe_;
  const ExplainOptions& options_;
  Explanation result_;
};

}  // namespace

bool Explanation::complete() const {
  return interruption.empty() && justifications.end == SetList::End::kComplete &&
         (!repairs || repairs->end == SetList::End::kComplete);
}

Derivations DerivationsOfGoal(const Derivations& all, size_t goal) {
  TrimmedAutomaton part = Restrict(all.automaton, all.automaton.initial().subspan(goal, 1));
  return {std::move(part.automaton), all.rules,
          [&all, old = std::move(part.old_states)](StateId state) {
            return all.describe(old[state.index()]);
          }};
}

Explanation Explain(std::optional<Question> question, const Derivations& derivations,
                    const AxiomDescriber& describe, const ExplainOptions& options) {
  return ExplanationBuilder(std::move(question), describe, options).Build(derivations);
}

Explanation Explain(std::optional<Question> question, const Oracle& oracle,
                    const std::optional<TreeAutomaton>& behaviour, const AxiomDescriber& describe,
                    const ExplainOptions& options) {
  return ExplanationBuilder(std::move(question), describe, options).Build(oracle, behaviour);
}

LabelledAutomaton Label(const Derivations& derivations, const AxiomDescriber& describe) {
  LabelledAutomaton labelled{derivations.automaton};
  for (size_t state = 0; state < derivations.automaton.state_count(); ++state) {
    labelled.states.push_back(derivations.describe(StateId(state)));
  }
  for (const RuleInfo& rule : derivations.rules) labelled.rules.push_back(rule.name);
  for (const AxiomId axiom : derivations.automaton.Axioms()) {
    labelled.axioms.emplace(axiom, describe(axiom));
  }
  return labelled;
}

}  // namespace elsat
