#include "elsat/rules/calculi/horn/proofs.h"

#include <memory>

#include "elsat/engine/tracer.h"
#include "elsat/rules/calculi/horn/calculus.h"
#include "elsat/rules/calculi/horn/describe.h"

namespace elsat::horn {
namespace {

// In the order of Inference.
std::vector<RuleInfo> RuleInfos() {
  return {
      {"start", "a class is under each of its conjuncts", /*bookkeeping=*/true},
      {"axiom", "an axiom says so"},
      {"connective", "by the meaning of and, or, not and some"},
      {"hint", "whatever is related to it is related to such a thing", /*bookkeeping=*/true},
      {"exclusion", "the other cases are excluded"},
      {"universal", "a related thing meets each restriction on that relation"},
      {"inverse", "it is related to the related thing in turn"},
      {"empty filler", "nothing is related to a class that cannot have an instance"},
      {"self", "it is related to itself"},
      {"functional", "the related thing has only one such relation, which leads back"},
      {"goal", "that is what was asked, or leaves no counterexample"},
      {"inconsistency", "everything follows from a contradiction"},
  };
}

// Makes each fact a rule about the class of its individual. Returns those classes, and owl:Thing.
std::vector<Concept> TellFacts(sroiq::Knowledge& knowledge) {
  sroiq::Concepts& concepts = knowledge.concepts();
  std::vector<Concept> nonempty = {sroiq::kTop};
  for (const auto& [fact, axiom] : knowledge.facts()) {
    if (concepts.form(fact) != sroiq::Form::kAt) {
      knowledge.rules().Include(sroiq::kTop, fact, axiom);
      continue;
    }
    const Concept subject = nonempty.emplace_back(concepts.Nominal(concepts.NeighbourOf(fact)));
    Concept said = concepts.Said(fact);
    if (concepts.Is(sroiq::Form::kLink, said) && concepts.NeighbourOf(said) != sroiq::kSelf) {
      const Role role = concepts[said].role;
      const Concept object = concepts.Nominal(concepts.NeighbourOf(said));
      knowledge.rules().Include(object, concepts.Some(Inverse(role), subject), axiom);
      said = concepts.Some(role, object);
    }
    knowledge.rules().Include(subject, said, axiom);
  }
  SortUnique(nonempty);
  return nonempty;
}

}  // namespace

Derivations Prove(const sroiq::KnowledgeSource& source, std::span<const Inclusion> goals,
                  const Cancellation& cancellation) {
  constexpr size_t kMaxCores = 20'000;
  const auto knowledge = std::make_shared<sroiq::Knowledge>(source, cancellation);
  struct Sides {
    Concept sub;
    Concept super;
    Concept recognised;
  };
  std::vector<Sides> sides;
  for (const auto [sub, super] : goals) {
    Sides& one = sides.emplace_back(Sides{knowledge->Translate(sub), knowledge->Translate(super)});
    const bool exact = knowledge->concepts().recognition(one.super) == sroiq::Recognition::kExact;
    one.recognised = exact ? knowledge->rules().Recognise(one.super) : one.super;
  }
  const std::vector<Concept> nonempty = TellFacts(*knowledge);
  const auto index = std::make_shared<Index>(*knowledge);
  const Policy policy{.hints = true, .cores = kMaxCores};
  const Calculus calculus(*index, policy);
  const Workers alone(1);  // so that the contexts have the same numbers in each run
  Tracer<Calculus> tracer(calculus, alone, cancellation);
  const auto way = [&](Core core, Concept result, Inference inference) {
    const ContextId id = index->ContextOf(std::move(core));
    tracer.saturation().Demand(id);
    return Tracer<Calculus>::Way{Assertion::Has(id, index->AtomOf(result)),
                                 RuleId(static_cast<size_t>(inference))};
  };
  std::vector<Tracer<Calculus>::Goal> ways;
  for (const auto& [sub, super, recognised] : sides) {
    const Atom supposed = index->AtomOf(sub);
    ways.push_back({way({supposed}, recognised, Inference::kGoal),
                    way({supposed}, sroiq::kBottom, Inference::kGoal)});
    if (super != recognised || !knowledge->concepts().Is(sroiq::Form::kName, super)) {
      ways.back().push_back(
          way({supposed, index->AtomOf(Not(super))}, sroiq::kBottom, Inference::kGoal));
    }
    for (const Concept c : nonempty) {
      ways.back().push_back(way({{c}}, sroiq::kBottom, Inference::kInconsistency));
    }
  }
  RunRounds(tracer.saturation());
  Trace<Assertion> trace;
  tracer.AddGoals(ways, trace);
  const auto describer = std::make_shared<Describer>(source.ontology, knowledge, index);
  return DerivationsOf(
      std::move(trace), RuleInfos(),
      [describer](const Assertion& assertion) { return describer->Describe(assertion); },
      [describer, asked = std::vector(goals.begin(), goals.end())](size_t at) {
        return describer->Describe(asked[at]);
      });
}

}  // namespace elsat::horn
