#include "elsat/reasoner/explain/explainer.h"

#include <algorithm>
#include <utility>

#include "elsat/base/workers.h"
#include "elsat/reasoner/explain/near_miss.h"
#include "elsat/reasoner/explain/oracle_diagnosis.h"
#include "elsat/rules/tree_logic.h"

namespace elsat {
namespace {

constexpr Inclusion kClash{kThing, kNothing};

std::vector<Note> NotesOn(const Ontology& ontology, const Statement& statement, TermId property) {
  if (!property) return {{ontology.Locate(statement.place).file}};
  if (!statement.annotations) return {};
  const Terms& terms = ontology.terms();
  std::vector<Note> notes;
  for (const TermId annotation : terms.operands(statement.annotations)) {
    if (terms.operand(annotation, 0) != property) continue;
    const TermId value = terms.operand(annotation, 1);
    const TermId text = IsLeaf(terms.kind(value)) ? value : terms.operand(value, 0);
    notes.push_back({std::string(terms.text(text)), ontology.Locate(statement.place)});
  }
  return notes;
}

void CheckDegrees(const Ontology& ontology, TermId property) {
  for (const AxiomId axiom : LogicalAxioms(ontology)) {
    for (const Statement& statement : ontology.StatementsOf(axiom)) {
      std::ranges::for_each(NotesOn(ontology, statement, property), ParseDegree);
    }
  }
}

// "P some owl:Thing SubClassOf owl:Nothing" for each object property P of which that holds.
std::vector<Inclusion> EmptyProperties(Reasoner& reasoner) {
  std::vector<Inclusion> all;
  for (const TermId property : reasoner.signature().object_properties) {
    Terms& terms = reasoner.ontology().terms();
    all.push_back({terms.Make(Kind::kObjectSomeValuesFrom, {property, kThing}), kNothing});
  }
  const std::vector<bool> holds = reasoner.Entails(all);
  std::vector<Inclusion> empty;
  for (size_t at = 0; at < all.size(); ++at) {
    if (holds[at]) empty.push_back(all[at]);
  }
  return empty;
}

}  // namespace

AxiomDescriber Explainer::describer() const {
  return [&ontology = ontology_, &names = names_](AxiomId axiom) {
    AxiomText described{names.Render(ontology.term(axiom))};
    for (const Statement& statement : ontology.StatementsOf(axiom)) {
      described.places.push_back(ontology.Locate(statement.place));
    }
    return described;
  };
}

Weighing Explainer::WeighingBy(WeightKind kind, TermId property) const {
  if (!property && kind != WeightKind::kSources) {
    throw Error("weighing by " + std::string(NameOf(kind)) + " needs an annotation property");
  }
  if (kind == WeightKind::kFuzzy || kind == WeightKind::kProbability) {
    CheckDegrees(ontology_, property);
  }
  return {kind, [&ontology = ontology_, property](AxiomId axiom) {
            return NotesOfAlternatives(ontology.StatementsOf(axiom), [&](const Statement& one) {
              return NotesOn(ontology, one, property);
            });
          }};
}

Question Explainer::Spell(Inclusion inclusion) const {
  return {SubjectOf(inclusion.sub, ontology_, names_),
          SubjectOf(inclusion.super, ontology_, names_)};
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
  LabelledAutomaton looping = logic->LoopingAutomatonOf(goals.empty() ? kClash : goals[0], names_);
  for (const AxiomId axiom : looping.automaton.Axioms()) looping.axioms[axiom] = describer()(axiom);
  return looping;
}

Explanation Explainer::ExplainByOracle(std::optional<Inclusion> goal,
                                       const ExplainOptions& options) {
  if (options.proof) throw TreeLogic::NoDerivations();
  TreeLogic& logic = *reasoner_.tree_logic();
  const Inclusion asked = goal.value_or(kClash);
  return elsat::Explain(
      goal ? std::optional(Spell(asked)) : std::nullopt, logic.OracleFor(asked),
      options.formula || options.weighing ? logic.RefutationsOf(asked) : std::nullopt, describer(),
      Cancellable(options));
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
  const auto add_near_miss = [&](Explanation& one, NearMiss miss) {
    for (const NearMiss::Definition& definition : miss.definitions) {
      if (definition.axiom) one.axioms.emplace(definition.axiom, describe(definition.axiom));
    }
    one.near_miss = std::move(miss);
  };
  if (reasoner_.tree_logic() != nullptr) {
    for (size_t at = 0; at < inclusions.size(); ++at) {
      Explanation one = ExplainByOracle(inclusions[at], options);
      if (!one.entailed) add_near_miss(one, near_misses.Of(inclusions[at]));
      visit(at, std::move(one));
    }
    return;
  }
  for (size_t first = 0; first < inclusions.size(); first += kBatch) {
    const auto batch = inclusions.subspan(first, std::min(kBatch, inclusions.size() - first));
    const Derivations all = reasoner_.Derive(batch);
    std::vector<std::optional<NearMiss>> misses(batch.size());
    for (size_t at = 0; at < batch.size(); ++at) {
      if (!all.automaton.initial()[at]) misses[at] = near_misses.Of(batch[at]);
    }
    std::vector<Explanation> slots(kWindow);
    const auto prepare = [&](size_t at) {
      Explanation& one = slots[at % kWindow] =
          elsat::Explain(Spell(batch[at]), DerivationsOfGoal(all, at), describe, cancellable);
      if (misses[at]) add_near_miss(one, std::move(*misses[at]));
    };
    workers.Pipeline(batch.size(), kWindow, prepare,
                     [&](size_t at) { visit(first + at, std::move(slots[at % kWindow])); });
  }
}

Explanation Explainer::ExplainClash(const ExplainOptions& options) {
  if (reasoner_.tree_logic() != nullptr) return ExplainByOracle(std::nullopt, options);
  return elsat::Explain(std::nullopt, reasoner_.DeriveClash(), describer(), Cancellable(options));
}

Diagnosis Explainer::Diagnose(const DiagnoseOptions& options) {
  const bool consistent = reasoner_.IsConsistent();
  std::vector<Inclusion> goals;
  std::vector<std::optional<Question>> questions(consistent ? 0 : 1);
  if (consistent) {
    for (const TermId empty : reasoner_.Classify().unsatisfiable()) {
      questions.emplace_back(Spell(goals.emplace_back(Inclusion{empty, kNothing})));
    }
    if (options.properties) {
      for (const Inclusion empty : EmptyProperties(reasoner_)) {
        Question question = Spell(goals.emplace_back(empty));
        question.sub = SubjectOf(ontology_.terms().operand(empty.sub, 0), ontology_, names_);
        question.sub.property = true;
        questions.emplace_back(std::move(question));
      }
    }
    if (goals.empty()) return {};
  }
  if (TreeLogic* const logic = reasoner_.tree_logic()) {
    std::vector<Oracle> oracles;
    for (const Inclusion goal : consistent ? goals : std::vector{kClash}) {
      oracles.push_back(logic->OracleFor(goal));
    }
    const auto explain = [&](size_t at) {
      return ExplainByOracle(consistent ? std::optional(goals[at]) : std::nullopt, options.explain);
    };
    return DiagnoseByOracles(questions, oracles, describer(), explain,
                             {Cancellable(options.explain), options.cures});
  }
  const auto cured_without = [&](const AxiomSet& axioms) {
    ReasonerOptions fewer = reasoner_.options();
    fewer.excluded.insert(fewer.excluded.end(), axioms.begin(), axioms.end());
    Reasoner again(reasoner_.ontology(), std::move(fewer));
    return again.IsConsistent() && std::ranges::count(again.Entails(goals), true) == 0;
  };
  return elsat::Diagnose(questions, consistent ? reasoner_.Derive(goals) : reasoner_.DeriveClash(),
                         describer(), cured_without, {Cancellable(options.explain), options.cures});
}

}  // namespace elsat
