#include "elsat/reasoner/explain/explainer.h"

#include <algorithm>

#include "elsat/base/check.h"
#include "elsat/base/workers.h"
#include "elsat/reasoner/explain/near_miss.h"
#include "elsat/reasoner/explain/subsets.h"

namespace elsat {
namespace {

std::optional<Derivations> RecordFor(const ExplainOptions& options, Logic& logic,
                                     std::span<const Inclusion> goals) {
  return options.weighs_steps() ? logic.RecordSteps(goals) : logic.Record(goals);
}

}  // namespace

Subsets& Explainer::subsets() {
  if (!subsets_) subsets_ = std::make_shared<Subsets>(reasoner_);
  return *subsets_;
}

Question Explainer::Spell(Inclusion inclusion) const {
  const auto subject = [&](TermId term) {
    const bool word = ontology_.terms().kind(term) == Kind::kText;
    return word ? Subject{std::string(ontology_.terms().text(term))}
                : SubjectOf(term, ontology_, names_);
  };
  return {subject(inclusion.sub), subject(inclusion.super), reasoner_.logic().ClaimOf(inclusion)};
}

ExplainOptions Explainer::Cancellable(ExplainOptions options) const {
  options.cancellation = reasoner_.options().cancellation;
  return options;
}

LabelledAutomaton Explainer::AutomatonOf(std::span<const Inclusion> goals) {
  TreeLogic* const logic = reasoner_.tree_logic();
  if (logic == nullptr) {
    return Label(goals.empty() ? reasoner_.DeriveClash() : reasoner_.Derive(goals), describer());
  }
  if (goals.size() > 1) throw Error("this logic has one automaton for each question; ask just one");
  LabelledAutomaton looping =
      logic->LoopingAutomatonOf(goals.empty() ? kInconsistency : goals[0], names_);
  for (const AxiomId axiom : looping.automaton.Axioms()) looping.axioms[axiom] = describer()(axiom);
  return looping;
}

Explanation Explainer::ExplainBySubsets(std::optional<Inclusion> goal,
                                        const ExplainOptions& options) {
  ProofFinder proofs_from;
  const Inclusion asked = goal.value_or(kInconsistency);
  if (reasoner_.abilities().proofs) {
    proofs_from = [&](const AxiomSet& justification, bool at_any_cost) {
      return subsets().ProofsFrom(justification, asked, at_any_cost);
    };
  } else if (options.proof) {
    throw NoProofs();
  }
  const bool weighs = options.formula || options.weighing;
  return elsat::Explain(goal ? std::optional(Spell(asked)) : std::nullopt,
                        subsets().OracleFor({asked}),
                        weighs ? reasoner_.logic().RefutationsOf(asked) : std::nullopt, proofs_from,
                        describer(), Cancellable(options));
}

Explanation Explainer::Explain(Inclusion inclusion, const ExplainOptions& options) {
  Explanation result;
  ExplainEach({&inclusion, 1}, options, [&](size_t, Explanation one) { result = std::move(one); });
  return result;
}

void Explainer::ExplainEach(std::span<const Inclusion> inclusions, const ExplainOptions& options,
                            absl::FunctionRef<void(size_t, Explanation)> visit) {
  // The goals of a batch share one trace, and finished batches survive a cancellation.
  constexpr size_t kBatch = 1024;
  constexpr size_t kWindow = 64;
  const ExplainOptions cancellable = Cancellable(options);
  const AxiomDescriber describe = describer();
  const Workers workers(inclusions.size() > 1 ? reasoner_.options().threads : 1);
  NearMisses near_misses(reasoner_, names_);
  const auto near_miss = [&](Inclusion goal, bool holds) {
    const bool helps = !holds && reasoner_.abilities().classes;
    return helps ? std::optional(near_misses.Of(goal)) : std::nullopt;
  };
  const auto add = [&](std::optional<NearMiss> miss, Explanation one) {
    one.near_miss = std::move(miss);
    if (!one.near_miss) return one;
    for (const NearMiss::Definition& definition : one.near_miss->definitions) {
      if (definition.axiom) one.axioms.emplace(definition.axiom, describe(definition.axiom));
    }
    return one;
  };
  // Returns false if their proofs are not recorded.
  const auto explain_recorded = [&](size_t first, size_t count) {
    const auto batch = inclusions.subspan(first, count);
    const std::optional<Derivations> all = RecordFor(options, reasoner_.logic(), batch);
    if (!all) return false;
    ELSAT_CHECK(all->automaton.initial().size() == count);
    std::vector<std::optional<NearMiss>> misses;
    for (size_t at = 0; at < count; ++at) {
      misses.push_back(near_miss(batch[at], !!all->automaton.initial()[at]));
    }
    std::vector<Explanation> slots(kWindow);
    const auto prepare = [&](size_t at) {
      slots[at % kWindow] =
          add(std::move(misses[at]),
              elsat::Explain(Spell(batch[at]), DerivationsOfGoal(*all, at), describe, cancellable));
    };
    workers.Pipeline(count, kWindow, prepare,
                     [&](size_t at) { visit(first + at, std::move(slots[at % kWindow])); });
    return true;
  };

  for (size_t first = 0; first < inclusions.size(); first += kBatch) {
    const size_t count = std::min(kBatch, inclusions.size() - first);
    if (explain_recorded(first, count)) continue;
    for (size_t at = first; at < first + count; ++at) {
      if (count > 1 && explain_recorded(at, 1)) continue;
      Explanation one = ExplainBySubsets(inclusions[at], options);
      const bool holds = one.entailed;
      visit(at, add(near_miss(inclusions[at], holds), std::move(one)));
    }
  }
}

Explanation Explainer::ExplainClash(const ExplainOptions& options) {
  const std::optional<Derivations> recorded = RecordFor(options, reasoner_.logic(), {});
  if (!recorded) return ExplainBySubsets(std::nullopt, options);
  return elsat::Explain(std::nullopt, *recorded, describer(), Cancellable(options));
}

}  // namespace elsat
