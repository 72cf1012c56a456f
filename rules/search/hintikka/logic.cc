#include "elsat/rules/search/hintikka/logic.h"

#include <algorithm>

#include "elsat/automata/looping/axiomatic.h"
#include "elsat/ontology/analysis/module.h"
#include "elsat/rules/interface/closure.h"
#include "elsat/rules/search/hintikka/hintikka.h"
#include "elsat/rules/search/shif/coverage.h"

namespace elsat::shif {
namespace {

class ExplicitLogic final : public TabledLogic {
 public:
  explicit ExplicitLogic(const LogicInput& input)
      : TabledLogic(input),
        roles_(input.ontology, input.axioms, RoleHierarchy::With::kInverses, input.cancellation),
        coverage_(input.ontology, roles_, FragmentCoverage::Fragment::kSi),
        modules_(input.ontology, input.axioms, input.cancellation) {}

  Abilities abilities() const override { return kExplicitAbilities; }
  const Coverage& coverage() override { return coverage_; }
  bool IsConsistent() override { return !Follows(kInconsistency); }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    std::vector<std::vector<ClassId>> lists;
    for (const TermId sub : expressions) {
      std::vector<ClassId>& list = lists.emplace_back();
      for (size_t at = 0; at < input_.signature.classes.size(); ++at) {
        if (Follows({sub, input_.signature.classes[at]})) list.emplace_back(at);
      }
    }
    return lists;
  }

  std::vector<Relation> Relations() override { return {}; }

  std::optional<Oracle> OracleFor(Inclusion goal) override {
    TreeAutomaton weighted = AutomatonOf(goal).weighted();
    AxiomSet axioms = weighted.Axioms();
    return Oracle{std::move(axioms), [weighted = std::move(weighted)](const AxiomSet& present) {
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

  SaturationStatistics statistics() const override { return {}; }

 private:
  HintikkaAutomaton AutomatonOf(Inclusion goal) const {
    return {input_.ontology, modules_.Of(std::array{goal.sub, goal.super}), goal,
            input_.cancellation};
  }

  bool Follows(Inclusion goal) const {
    return !HasLoopingRun(AutomatonOf(goal).weighted(), [](AxiomId) { return true; });
  }

  std::vector<bool> Test(std::span<const Inclusion> inclusions) override {
    std::vector<bool> verdicts;
    for (const Inclusion goal : inclusions) verdicts.push_back(Follows(goal));
    return verdicts;
  }

  const RoleHierarchy roles_;
  const FragmentCoverage coverage_;
  const Modules modules_;
};

}  // namespace

std::unique_ptr<Logic> MakeExplicitLogic(const LogicInput& input) {
  return Close(input, {std::make_unique<ExplicitLogic>(input), /*trusted=*/true});
}

}  // namespace elsat::shif
