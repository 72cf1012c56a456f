#include "elsat/reasoner/explain/explanation.h"

#include <utility>

#include "elsat/base/check.h"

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
    const std::optional<Weighing>& weighing = options_.weighing;
    if (weighing && PicksProof(weighing->kind)) {
      OfferProof(BestProof(derivations, *weighing));
    } else if (options_.proof) {
      OfferProof(SmallestProof(derivations));
    }
    if (options_.formula) Attempt([&] { AddFormula(automaton); });
    if (weighing && IsPolynomial(weighing->kind)) Attempt([&] { AddWeight(automaton); });
    Attempt([&] {
      AddJustifications([&](SetVisitor add) { ForEachJustification(automaton, add, cancellation); },
                        [&](const AxiomSet& found) {
                          if (options_.outlines)
                            result_.outlines.push_back(OutlineOf(automaton, found));
                        });
    });
    if (weighing && !IsPolynomial(weighing->kind)) Attempt([&] { AddWeight(automaton); });
    const auto trusted = [&](AxiomId axiom) { return IsTrusted(axiom); };
    if (result_.entailed && !options_.trusted.empty()) {
      result_.trusted_suffice =
          ProductiveStates(automaton, trusted)[automaton.initial()[0].index()];
    }
    AddRepairs(
        [&](SetVisitor add) { ForEachRepair(Granting(automaton, trusted), add, cancellation); });
    return std::move(result_);
  }

  Explanation Build(const Oracle& oracle, const std::optional<TreeAutomaton>& behaviour,
                    const ProofFinder& proofs_from) && {
    const Cancellation& cancellation = options_.cancellation;
    if (options_.weighs_steps()) {
      throw Error("weighing by " + std::string(NameOf(options_.weighing->kind)) +
                  " needs all derivations, and this logic does not record them for this question;"
                  " fuzzy, probability, access and sources do without");
    }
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
      AddJustifications(search, [&](const AxiomSet& found) {
        if (!proofs_from || (!options_.outlines && !options_.proof)) return;
        const Derivations proofs = proofs_from(found, options_.proof);
        if (options_.outlines) result_.outlines.push_back(OutlineOf(proofs.automaton, found));
        if (options_.proof) OfferProof(SmallestProof(proofs));
      });
      const TreeAutomaton listed = AutomatonOfJustifications({&all, 1});
      if (options_.kernel) Mention(result_.kernel.emplace(listed.Axioms()));
      if (options_.formula) AddFormula(behaviour ? *behaviour : listed);
      if (options_.weighing) AddWeight(behaviour ? *behaviour : listed);
    });
    const Oracle doubted = Granting(oracle, options_.trusted);
    if (!options_.trusted.empty()) Attempt([&] { result_.trusted_suffice = doubted.follows({}); });
    AddRepairs([&](SetVisitor add) { ForEachRepairOf(doubted, add, cancellation); });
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

  bool IsTrusted(AxiomId axiom) const {
    return std::ranges::binary_search(options_.trusted, axiom);
  }

  void OfferProof(std::vector<ProofStep> proof) {
    if (result_.proof && result_.proof->size() <= proof.size()) return;
    for (const ProofStep& step : result_.proof.emplace(std::move(proof))) Mention(step.axioms);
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

  void AddJustifications(Search search, absl::FunctionRef<void(const AxiomSet&)> adorn) {
    Enumerate(search, result_.justifications, [&](const AxiomSet& found) {
      adorn(found);
      Mention(result_.justifications.sets.emplace_back(found));
      if (options_.on_justification) options_.on_justification(result_);
    });
  }

  void AddRepairs(Search search) {
    if (!options_.repairs) return;
    SetList& repairs = result_.repairs.emplace();
    const auto keep = [&](const AxiomSet& found) { Mention(repairs.sets.emplace_back(found)); };
    Attempt([&] { Enumerate(search, repairs, keep); });
  }

  // Looks for one set more than the limit, to tell whether the list is complete.
  void Enumerate(Search search, SetList& list, absl::FunctionRef<void(const AxiomSet&)> keep) {
    if (!result_.entailed) return;
    list.end = SetList::End::kInterrupted;
    bool cut = false;
    const auto add = [&](const AxiomSet& set) {
      cut = options_.limit != 0 && list.sets.size() == options_.limit;
      if (cut) return false;
      keep(set);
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
  ELSAT_CHECK(goal < all.automaton.initial().size());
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
  return Explain(std::move(question), oracle, behaviour, nullptr, describe, options);
}

Explanation Explain(std::optional<Question> question, const Oracle& oracle,
                    const std::optional<TreeAutomaton>& behaviour, const ProofFinder& proofs_from,
                    const AxiomDescriber& describe, const ExplainOptions& options) {
  return ExplanationBuilder(std::move(question), describe, options)
      .Build(oracle, behaviour, proofs_from);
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
