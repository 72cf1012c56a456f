// A logic that answers each question with the Hintikka automaton of its module.

#include "elsat/automata/looping/axiomatic.h"
#include "elsat/ontology/analysis/module.h"
#include "elsat/rules/search/hintikka/hintikka.h"
#include "elsat/rules/search/shif/coverage.h"
#include "elsat/rules/search/shif/shif.h"
#include "elsat/rules/tree_logic.h"

namespace elsat::shif {
namespace {

class ExplicitLogic final : public TreeLogic {
 public:
  explicit ExplicitLogic(const LogicInput& input)
      : input_(input),
        signature_(input.signature),
        roles_(input.ontology, input.axioms, input.cancellation),
        coverage_(input.ontology, roles_, Coverage::Fragment::kSi),
        modules_(input.ontology, input.axioms, input.cancellation) {}

  std::vector<Gap> Gaps() override { return coverage_.GapsIn(input_.axioms); }
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    return coverage_.GapsOf(expression, polarity);
  }

  bool IsConsistent() override { return !Follows({kThing, kNothing}); }

  void Classify() override {
    while (supers_.size() < signature_.classes.size()) {
      supers_.push_back(Superclasses(signature_.classes[supers_.size()]));
    }
  }
  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    out = supers_[named.index()];
  }
  void Types(IndividualId, std::vector<ClassId>& out) const override {
    Superclasses(kThingClass, out);
  }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    std::vector<bool> verdicts;
    for (const Inclusion goal : inclusions) verdicts.push_back(Follows(goal));
    return verdicts;
  }

  std::vector<ClassId> Superclasses(TermId expression) override {
    return ClassesWhere([&](TermId named) { return Follows({expression, named}); });
  }

  Extension Below(TermId expression) override {
    Extension below{ClassesWhere([&](TermId named) { return Follows({named, expression}); })};
    if (!Follows({kThing, expression})) return below;
    for (size_t at = 0; at < signature_.individuals.size(); ++at)
      below.individuals.emplace_back(at);
    return below;
  }

  std::vector<Relation> Relations() override { return {}; }

  Oracle OracleFor(Inclusion goal) override {
    TreeAutomaton weighted = AutomatonOf(goal).weighted();
    AxiomSet axioms = weighted.Axioms();
    return {std::move(axioms), [weighted = std::move(weighted)](const AxiomSet& present) {
              return !HasLoopingRun(weighted, [&](AxiomId axiom) {
                return std::ranges::binary_search(present, axiom);
              });
            }};
  }

  std::optional<TreeAutomaton> RefutationsOf(Inclusion goal) override {
    return Refutations(AutomatonOf(goal).weighted());
  }

  LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names) override {
    return AutomatonOf(goal).Label(names);
  }

  Witness WitnessOf(TermId, const Names&) override {
    throw Error("this logic shows no witness; --logic shif does");
  }

  SaturationStatistics statistics() const override { return {}; }

 private:
  HintikkaAutomaton AutomatonOf(Inclusion goal) const {
    return {input_.ontology, modules_.Of(std::array{goal.sub, goal.super}), goal,
            input_.cancellation};
  }

  bool Follows(Inclusion goal) const {
    return !HasLoopingRun(AutomatonOf(goal).weighted(), [](AxiomId) { return true; });
  }

  std::vector<ClassId> ClassesWhere(absl::FunctionRef<bool(TermId)> wanted) const {
    std::vector<ClassId> classes;
    for (size_t at = 0; at < signature_.classes.size(); ++at) {
      if (wanted(signature_.classes[at])) classes.emplace_back(at);
    }
    return classes;
  }

  const LogicInput input_;
  const Signature& signature_;
  const Roles roles_;
  const Coverage coverage_;
  const Modules modules_;
  std::vector<std::vector<ClassId>> supers_;
};

}  // namespace

std::unique_ptr<Logic> MakeExplicitLogic(const LogicInput& input) {
  return std::make_unique<ExplicitLogic>(input);
}

}  // namespace elsat::shif
