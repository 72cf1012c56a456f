// A program written against the release 40f839a, which includes each header that it installed.
// It is never brought up to date. Its argument is this folder.

#include <iostream>

#include "elsat/automata/bdd.h"
#include "elsat/automata/behaviour.h"
#include "elsat/automata/circuit.h"
#include "elsat/automata/export.h"
#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/automata/rows.h"
#include "elsat/automata/schedule.h"
#include "elsat/automata/tree_automaton.h"
#include "elsat/automata/weights.h"
#include "elsat/base/cancellation.h"
#include "elsat/base/error.h"
#include "elsat/base/id.h"
#include "elsat/base/id_table.h"
#include "elsat/base/workers.h"
#include "elsat/engine/agenda.h"
#include "elsat/engine/context_table.h"
#include "elsat/engine/derivations.h"
#include "elsat/engine/inbox.h"
#include "elsat/engine/inference_log.h"
#include "elsat/engine/outbox.h"
#include "elsat/engine/rule_system.h"
#include "elsat/engine/saturation.h"
#include "elsat/engine/saturation_worker.h"
#include "elsat/engine/statistics.h"
#include "elsat/engine/tracer.h"
#include "elsat/ontology/io/bytes.h"
#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/io/source.h"
#include "elsat/ontology/kind.h"
#include "elsat/ontology/limits.h"
#include "elsat/ontology/load.h"
#include "elsat/ontology/names.h"
#include "elsat/ontology/ontology.h"
#include "elsat/ontology/terms.h"
#include "elsat/ontology/write.h"
#include "elsat/reasoner/conformance.h"
#include "elsat/reasoner/explain/check.h"
#include "elsat/reasoner/explain/diagnosis.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/explain/faults.h"
#include "elsat/reasoner/explain/steps.h"
#include "elsat/reasoner/explain/weighing.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/reasoner/taxonomy.h"
#include "elsat/reasoner/theory.h"
#include "elsat/rules/coverage.h"
#include "elsat/rules/logic.h"
#include "elsat/rules/plugin/boundary.h"
#include "elsat/rules/plugin/plugin.h"
#include "elsat/rules/plugin/solve.h"
#include "elsat/rules/plugin/solver.h"
#include "elsat/rules/registry.h"
#include "elsat/rules/signature.h"

namespace {

using elsat::AxiomId;
using elsat::ClassId;
using elsat::Inclusion;
using elsat::TermId;

// A logic of the program's own, which hands every question on.
class Relay final : public elsat::Logic {
 public:
  Relay(const char* name, const elsat::LogicInput& input)
      : inner_(elsat::LogicNamed(name).make(input)) {}

  std::vector<elsat::Gap> Gaps() override { return inner_->Gaps(); }
  std::vector<elsat::Gap> GapsOf(TermId term, elsat::Polarity side) override {
    return inner_->GapsOf(term, side);
  }
  bool IsConsistent() override { return inner_->IsConsistent(); }
  void Classify() override { inner_->Classify(); }
  void ClassifySome(std::span<const ClassId> some) override { inner_->ClassifySome(some); }
  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    inner_->Superclasses(named, out);
  }
  void Types(elsat::IndividualId one, std::vector<ClassId>& out) const override {
    inner_->Types(one, out);
  }
  std::vector<bool> Entails(std::span<const Inclusion> goals) override {
    return inner_->Entails(goals);
  }
  std::vector<ClassId> Superclasses(TermId term) override { return inner_->Superclasses(term); }
  Extension Below(TermId term) override { return inner_->Below(term); }
  std::vector<elsat::Relation> Relations() override { return inner_->Relations(); }
  elsat::Derivations Derive(std::span<const Inclusion> goals) override {
    return inner_->Derive(goals);
  }
  elsat::Derivations DeriveClash() override { return inner_->DeriveClash(); }
  elsat::TreeLogic* AsTreeLogic() override { return inner_->AsTreeLogic(); }
  elsat::SaturationStatistics statistics() const override { return inner_->statistics(); }

 private:
  std::unique_ptr<elsat::Logic> inner_;
};

void UseOntology(const std::string& folder, const char* logic) {
  elsat::Ontology ontology = elsat::LoadOntology({folder + "/pharmacy.ofn"});
  const elsat::Names names(ontology);
  const auto parse = [&](const char* text) { return ParseClassExpression(text, ontology, names); };
  elsat::Reasoner reasoner(ontology, {logic, 1, {}, {}, [logic](const elsat::LogicInput& input) {
                                        return std::make_unique<Relay>(logic, input);
                                      }});
  std::cout << logic << ": " << reasoner.Classify().size() << " nodes, " << reasoner.Gaps().size()
            << " gaps, " << reasoner.Query(parse("Product")).children.size()
            << " children, tree logic " << (reasoner.tree_logic() != nullptr) << '\n';
  elsat::Explainer explainer(reasoner, names);
  const auto why = explainer.Explain({parse("Ibuprofen"), parse("Analgesic")}, {.repairs = true});
  for (const elsat::AxiomSet& set : why.justifications.sets) {
    for (const AxiomId id : set) std::cout << "  " << why.axioms.at(id).text << ';';
    std::cout << '\n';
  }
  const elsat::Diagnosis diagnosis = explainer.Diagnose();
  std::cout << "  " << why.repairs->sets.size() << " repairs, " << diagnosis.roots.size()
            << " roots, " << diagnosis.derived.size() << " derived, " << diagnosis.suspects.size()
            << " suspects, cure of " << diagnosis.cure->axioms.size() << ", "
            << Check(reasoner, names).failures.size() << " failures\n";
}

void UseTheory(const std::string& folder) {
  const elsat::LogicEntry logic = elsat::LoadLogic(folder + "/packages.rules");
  std::vector<elsat::Source> sources;
  sources.push_back(elsat::Source::Open(folder + "/packages.facts"));
  elsat::Theory theory(logic, std::move(sources));
  const elsat::Derivations clash = theory.Derive({});
  const auto why = theory.Explain(
      clash, 0, {.weighing = theory.WeighingBy(elsat::WeightKind::kFuzzy, "confidence")});
  const elsat::Diagnosis diagnosis = Diagnose({std::nullopt}, clash, theory.describer(),
                                              [](const elsat::AxiomSet&) { return true; });
  std::cout << "rules: own syntax " << (logic.solve && !logic.make) << ", " << logic.tasks.size()
            << " tasks, consistent " << theory.IsConsistent() << ", "
            << why.justifications.sets.size() << " justifications, degree "
            << std::get<double>(why.weight->value) << ", " << diagnosis.suspects.size()
            << " suspects\n";
}

void UseAutomaton(const std::string& folder) {
  const elsat::Source file = elsat::Source::Open(folder + "/automaton.json");
  const elsat::LabelledAutomaton stored = elsat::AutomatonFromJson(file.text());
  elsat::CostWeights costs;
  std::cout << "automaton: " << stored.states.size() << " states, " << stored.axioms.size()
            << " axioms, cost " << Behaviour(stored.automaton, costs, [](AxiomId) { return 1.0; })
            << ", probability " << Probability(stored.automaton, [](AxiomId) { return 0.5; })
            << ", " << RankSuspects(stored.automaton, {}).size() << " needed\n";
}

}  // namespace

int main(int, char** argv) {
  for (const char* const logic : {"el", "alch", "shif"}) UseOntology(argv[1], logic);
  UseTheory(argv[1]);
  UseAutomaton(argv[1]);
}
