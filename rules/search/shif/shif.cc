// Each worker has a prover of its own. Where the input goes beyond SHIF, the EL calculus is asked
// as well, since it covers chains, data and nominals.
#include "elsat/rules/search/shif/shif.h"

#include <algorithm>

#include "elsat/ontology/analysis/module.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/interface/closure.h"
#include "elsat/rules/search/hintikka/hintikka.h"
#include "elsat/rules/search/shif/coverage.h"
#include "elsat/rules/search/shif/prover.h"

namespace elsat::shif {
namespace {

using enum FragmentCoverage::Fragment;

class ShifLogic final : public TabledLogic {
 public:
  explicit ShifLogic(const LogicInput& input)
      : TabledLogic(input),
        roles_(input.ontology, input.whole.empty() ? input.axioms : input.whole,
               RoleHierarchy::With::kInverses, input.cancellation),
        coverage_(input.ontology, roles_, kShif),
        provers_(input.workers.size()) {}

  Abilities abilities() const override { return kAbilities; }
  const Coverage& coverage() override { return coverage_; }
  bool IsConsistent() override { return prover(0).IsConsistent(); }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    std::vector<std::vector<ClassId>> classes(expressions.size());
    ForEach(expressions.size(), [&](size_t at, Prover& prover) {
      for (const TermId super : prover.Superclasses(expressions[at])) {
        if (const ClassId named = input_.signature.ClassOf(super)) classes[at].push_back(named);
      }
      SortUnique(classes[at]);
    });
    return classes;
  }

  std::vector<Relation> Relations() override {
    std::vector<Relation> relations = prover(0).Relations(input_.signature.individuals);
    MarkAsserted(relations, input_);
    return relations;
  }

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
    Prover fresh({input_.ontology, input_.axioms, roles_, /*unfold=*/false}, input_.cancellation);
    return fresh.WitnessOf(expression, names);
  }

  SaturationStatistics statistics() const override {
    SaturationStatistics total;
    for (const std::unique_ptr<Prover>& one : provers_) {
      if (one) total += one->statistics();
    }
    return total;
  }

 private:
  std::vector<bool> Test(std::span<const Inclusion> inclusions) override {
    std::vector<uint8_t> proved(inclusions.size());
    ForEach(inclusions.size(),
            [&](size_t at, Prover& prover) { proved[at] = prover.Entails(inclusions[at]); });
    return {proved.begin(), proved.end()};
  }

  Prover& prover(int worker) {
    std::unique_ptr<Prover>& own = provers_[worker];
    if (!own) {
      own = std::make_unique<Prover>(KnowledgeSource{input_.ontology, input_.axioms, roles_},
                                     input_.cancellation);
    }
    return *own;
  }

  void ForEach(size_t count, absl::FunctionRef<void(size_t, Prover&)> job) {
    constexpr size_t kGrain = 32;
    const auto run = [&](size_t begin, size_t end, int worker) {
      for (size_t at = begin; at < end; ++at) job(at, prover(worker));
    };
    count <= kGrain ? run(0, count, 0) : input_.workers.ForEachRange(count, kGrain, run);
  }

  const RoleHierarchy roles_;
  const FragmentCoverage coverage_;
  std::vector<std::unique_ptr<Prover>> provers_;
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
