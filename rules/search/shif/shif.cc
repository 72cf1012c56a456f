// The search, without what SHIF lacks. Where the input goes beyond that, the EL calculus is asked
// as well, since it covers chains, data and nominals.
#include "elsat/rules/search/shif/shif.h"

#include <algorithm>

#include "elsat/ontology/analysis/module.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/interface/closure.h"
#include "elsat/rules/search/hintikka/hintikka.h"
#include "elsat/rules/search/shif/coverage.h"
#include "elsat/rules/search/sroiq/prover.h"
#include "elsat/rules/search/sroiq/search_logic.h"

namespace elsat::shif {
namespace {

using enum FragmentCoverage::Fragment;

class ShifLogic final : public sroiq::SearchLogic {
 public:
  explicit ShifLogic(const LogicInput& input)
      : SearchLogic(input, sroiq::Fragment::kShif), coverage_(input.ontology, roles_, kShif) {}

  Abilities abilities() const override { return kAbilities; }
  const Coverage& coverage() override { return coverage_; }

  LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names) override {
    const AxiomSet module = Modules(input_.ontology, input_.axioms, input_.cancellation)
                                .Of(std::array{goal.sub, goal.super});
    const FragmentCoverage si(input_.ontology, roles_, kSi);
    for (const std::vector<Gap>& gaps :
         {si.GapsIn(module, input_.workers), si.GapsOf(goal.sub, Polarity::kPositive),
          si.GapsOf(goal.super, Polarity::kNegative)}) {
      if (gaps.empty()) continue;
      throw Error(gaps[0].first.file ? input_.ontology.Locate(gaps[0].first) : Location(),
                  "the explicit automaton is for SI, and " + gaps[0].what + " is beyond that");
    }
    return HintikkaAutomaton(input_.ontology, module, goal, input_.cancellation).Label(names);
  }

  Witness WitnessOf(TermId expression, const Names& names) override {
    return sroiq::Prover(source(/*unfold=*/false), input_.cancellation)
        .WitnessOf(expression, names);
  }

 private:
  const FragmentCoverage coverage_;
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  return Close(input, {std::make_unique<ShifLogic>(input), /*trusted=*/true, el::MakeLogic});
}

bool Covers(const Ontology& ontology) {
  const std::vector<AxiomId> axioms = LogicalAxioms(ontology);
  const RoleHierarchy roles(ontology, axioms, RoleHierarchy::With::kInverses);
  return FragmentCoverage(ontology, roles, kShif).Covers(axioms);
}

}  // namespace elsat::shif
