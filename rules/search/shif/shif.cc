// Each worker has a prover of its own. Where the input goes beyond SHIF, the EL calculus is asked
// as well, since it covers chains, data and nominals; an answer is what either of them derives.

#include "elsat/rules/search/shif/shif.h"

#include <algorithm>
#include <utility>

#include "elsat/base/reachable.h"
#include "elsat/ontology/analysis/module.h"
#include "elsat/rules/answers.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/search/hintikka/hintikka.h"
#include "elsat/rules/search/shif/coverage.h"
#include "elsat/rules/search/shif/prover.h"
#include "elsat/rules/tree_logic.h"

namespace elsat::shif {
namespace {

template <typename T>
void Merge(std::vector<T>& into, const std::vector<T>& more) {
  into.insert(into.end(), more.begin(), more.end());
  SortUnique(into);
}

class ShifLogic final : public TreeLogic {
 public:
  explicit ShifLogic(const LogicInput& input)
      : input_(input),
        roles_(input.ontology, input.axioms, input.cancellation),
        coverage_(input.ontology, roles_, Coverage::Fragment::kShif),
        gaps_(coverage_.GapsIn(input.axioms)),
        provers_(input.workers.size()) {}

  std::vector<Gap> Gaps() override { return gaps_; }
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    return coverage_.GapsOf(expression, polarity);
  }

  bool IsConsistent() override {
    return prover(0).IsConsistent() && (gaps_.empty() || el().IsConsistent());
  }

  void Classify() override {
    if (!supers_.empty()) return;
    const std::vector<TermId> subjects = SubjectsOf(input_.signature);
    std::vector<std::vector<ClassId>> supers(subjects.size());
    ForEach(subjects.size(), [&](size_t at, Prover& prover) {
      supers[at] = ClassesAmong(prover.Superclasses(subjects[at]));
    });
    supers_ = std::move(supers);
    if (!gaps_.empty()) AddElHierarchy();
  }

  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    out = supers_[named.index()];
  }
  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    out = supers_[class_count() + individual.index()];
  }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    std::vector<uint8_t> proved(inclusions.size());
    ForEach(inclusions.size(),
            [&](size_t at, Prover& prover) { proved[at] = prover.Entails(inclusions[at]); });
    std::vector<bool> verdicts(proved.begin(), proved.end());
    if (std::ranges::all_of(inclusions, [&](Inclusion goal) { return Covers(goal); }))
      return verdicts;
    const std::vector<bool> derived = el().Entails(inclusions);
    for (size_t at = 0; at < verdicts.size(); ++at) verdicts[at] = verdicts[at] || derived[at];
    return verdicts;
  }

  std::vector<ClassId> Superclasses(TermId expression) override {
    std::vector<ClassId> supers = ClassesAmong(prover(0).Superclasses(expression));
    if (Covers({expression, kThing})) return supers;
    Merge(supers, el().Superclasses(expression));
    Classify();
    Close(supers);
    return supers;
  }

  Extension Below(TermId expression) override {
    std::vector<bool> under = SubjectsUnder(expression, *this, input_.signature);
    Classify();
    const auto is_under = [&](ClassId super) -> bool { return under[super.index()]; };
    for (size_t at = 0; at < under.size(); ++at) {
      if (std::ranges::any_of(supers_[at], is_under)) under[at] = true;
    }
    return ExtensionOf(under, input_.signature);
  }

  std::vector<Relation> Relations() override {
    std::vector<Relation> relations = prover(0).Relations(input_.signature.individuals);
    MarkAsserted(relations, input_);
    Merge(relations, gaps_.empty() ? std::vector<Relation>() : el().Relations());
    return relations;
  }

  Oracle OracleFor(Inclusion goal) override {
    Oracle oracle{ModuleOf(goal)};
    const bool covered = coverage_.GapsIn(oracle.axioms).empty() && CoversQuestion(goal);
    oracle.follows = [this, goal, covered](const AxiomSet& axioms) {
      Prover part({input_.ontology, axioms, roles_}, input_.cancellation);
      if (!part.IsConsistent() || part.Entails(goal)) return true;
      if (covered) return false;
      const std::unique_ptr<Logic> el = el::MakeLogic(
          {input_.ontology, input_.signature, axioms, one_worker_, input_.cancellation});
      return !el->IsConsistent() || el->Entails({&goal, 1})[0];
    };
    return oracle;
  }

  LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names) override {
    const AxiomSet module = ModuleOf(goal);
    const Coverage si(input_.ontology, roles_, Coverage::Fragment::kSi);
    for (const std::vector<Gap>& gaps :
         {si.GapsIn(module), si.GapsOf(goal.sub, Polarity::kPositive),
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
  size_t class_count() const { return input_.signature.classes.size(); }

  Prover& prover(int worker) {
    std::unique_ptr<Prover>& own = provers_[worker];
    if (!own) {
      own = std::make_unique<Prover>(KnowledgeSource{input_.ontology, input_.axioms, roles_},
                                     input_.cancellation);
    }
    return *own;
  }

  Logic& el() { return *(el_ ? el_ : el_ = el::MakeLogic(input_)); }

  AxiomSet ModuleOf(Inclusion goal) {
    if (!modules_) modules_.emplace(input_.ontology, input_.axioms, input_.cancellation);
    return modules_->Of(std::array{goal.sub, goal.super});
  }

  bool CoversQuestion(Inclusion goal) {
    const auto covers = [&](TermId term, Polarity polarity) {
      return IsLeaf(input_.ontology.terms().kind(term)) || GapsOf(term, polarity).empty();
    };
    return covers(goal.sub, Polarity::kPositive) && covers(goal.super, Polarity::kNegative);
  }
  bool Covers(Inclusion goal) { return gaps_.empty() && CoversQuestion(goal); }

  void ForEach(size_t count, absl::FunctionRef<void(size_t, Prover&)> job) {
    constexpr size_t kGrain = 32;
    const auto run = [&](size_t begin, size_t end, int worker) {
      for (size_t at = begin; at < end; ++at) job(at, prover(worker));
    };
    count <= kGrain ? run(0, count, 0) : input_.workers.ForEachRange(count, kGrain, run);
  }

  std::vector<ClassId> ClassesAmong(std::span<const TermId> terms) const {
    std::vector<ClassId> classes;
    for (const TermId term : terms) {
      if (const ClassId named = input_.signature.ClassOf(term)) classes.push_back(named);
    }
    SortUnique(classes);
    return classes;
  }

  // Adds the superclasses of its members to an ascending set.
  void Close(std::vector<ClassId>& classes) const {
    classes = Reachable(classes, [&](ClassId sub) { return std::span(supers_[sub.index()]); });
    std::ranges::sort(classes);
  }

  void AddElHierarchy() {
    el().Classify();
    bool gained = false;
    std::vector<ClassId> derived;
    for (size_t at = 0; at < supers_.size(); ++at) {
      at < class_count() ? el().Superclasses(ClassId(at), derived)
                         : el().Types(IndividualId(at - class_count()), derived);
      const size_t before = supers_[at].size();
      Merge(supers_[at], derived);
      gained |= supers_[at].size() > before;
    }
    for (size_t at = 0; gained && at < supers_.size(); ++at) {
      input_.cancellation.ThrowIfCancelled();
      Close(supers_[at]);
    }
  }

  const LogicInput input_;
  const Workers one_worker_{1};
  const Roles roles_;
  const Coverage coverage_;
  const std::vector<Gap> gaps_;
  std::vector<std::unique_ptr<Prover>> provers_;
  std::unique_ptr<Logic> el_;
  std::optional<Modules> modules_;
  std::vector<std::vector<ClassId>> supers_;  // for the classes, then for the individuals
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  return std::make_unique<ShifLogic>(input);
}

bool Covers(const Ontology& ontology) {
  // The axioms on properties are few, and are where most large ontologies leave SHIF.
  std::vector<AxiomId> on_properties;
  std::vector<AxiomId> others;
  for (const AxiomId axiom : LogicalAxioms(ontology)) {
    const Kind kind = ontology.terms().kind(ontology.term(axiom));
    const bool on_property =
        kind >= Kind::kSubObjectPropertyOf && kind <= Kind::kTransitiveObjectProperty;
    (on_property ? on_properties : others).push_back(axiom);
  }
  const Roles roles(ontology, on_properties);
  const Coverage coverage(ontology, roles, Coverage::Fragment::kShif);
  return coverage.GapsIn(on_properties).empty() && coverage.GapsIn(others).empty();
}

}  // namespace elsat::shif
