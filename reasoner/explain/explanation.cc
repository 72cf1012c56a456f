#include "elsat/reasoner/explain/explanation.h"

#include <utility>

namespace elsat {
namespace {

class ExplanationBuilder {
 public:
  ExplanationBuilder(const Derivations& derivations, const AxiomDescriber& describe,
                     const ExplainOptions& options)
      : derivations_(derivations),
        automaton_(derivations.automaton),
        describe_(describe),
        options_(options) {}

  // A cancellation ends all later parts too, so those that are sure to be quick come first.
  Explanation Build(std::optional<Question> question) && {
    result_.question = std::move(question);
    result_.entailed = !IsEmpty(automaton_);
    if (options_.kernel) Mention(result_.kernel.emplace(automaton_.Axioms()));
    if (options_.proof) {
      for (const ProofStep& step : result_.proof.emplace(SmallestProof(derivations_))) {
        Mention(step.axioms);
      }
    }
    if (options_.formula) Attempt([&] { AddFormula(); });
    const std::optional<Weighing>& weighing = options_.weighing;
    const auto weigh = [&] {
      result_.weight = Weigh(automaton_, *weighing, options_.cancellation);
    };
    if (weighing && IsPolynomial(weighing->kind)) Attempt(weigh);
    Attempt([&] { AddJustifications(); });
    if (weighing && !IsPolynomial(weighing->kind)) Attempt(weigh);
    if (options_.repairs)
      Attempt([&] { Enumerate(ForEachRepair, result_.repairs.emplace(), [] {}); });
    return std::move(result_);
  }

 private:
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

  void AddFormula() {
    result_.formula = PinpointingFormula(automaton_, options_.cancellation);
    for (const Circuit::Gate& gate : result_.formula->gates) {
      if (gate.axiom) Mention({gate.axiom});
    }
  }

  void AddJustifications() {
    Enumerate(ForEachJustification, result_.justifications, [&] {
      if (options_.outlines) {
        result_.outlines.push_back(OutlineOf(automaton_, result_.justifications.sets.back()));
      }
      if (options_.on_justification) options_.on_justification(result_);
    });
  }

  // Looks for one set more than the limit, to tell whether the list is complete.
  void Enumerate(decltype(ForEachRepair)& search, SetList& list, absl::FunctionRef<void()> added) {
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
    search(automaton_, add, options_.cancellation);
    list.end = cut ? SetList::End::kLimit : SetList::End::kComplete;
  }

  const Derivations& derivations_;
  const TreeAutomaton& automaton_;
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
  return ExplanationBuilder(derivations, describe, options).Build(std::move(question));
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
