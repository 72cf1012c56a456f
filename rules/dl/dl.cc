// An ontology in EL is left to that calculus, and so is each question in EL about it.
#include "elsat/rules/dl/dl.h"

#include <algorithm>

#include "elsat/ontology/analysis/axiom_reader.h"
#include "elsat/ontology/analysis/data_ranges.h"
#include "elsat/rules/calculi/el/coverage.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/dl/coverage.h"
#include "elsat/rules/dl/tiers.h"

namespace elsat::dl {
namespace {

// Spares most other ontologies the index that it takes to be sure.
bool MayBeEl(const LogicInput& input) {
  constexpr size_t kSample = 2048;
  std::vector<AxiomId> sample;
  for (const AxiomId axiom : input.axioms) {
    const Kind kind = input.ontology.terms().kind(input.ontology.term(axiom));
    if (kind == Kind::kSubClassOf || kind == Kind::kEquivalentClasses) {
      if (sample.size() < kSample) sample.push_back(axiom);
    } else if (IsPropertyAxiom(kind)) {
      sample.push_back(axiom);
    }
  }
  return Coverage(input.ontology, el::Limitations()).Covers(sample);
}

class ElFirst final : public Logic {
 public:
  ElFirst(LogicInput input, std::unique_ptr<Logic> el)
      : input_(std::move(input)), el_(std::move(el)) {}

  Abilities abilities() const override {
    Abilities abilities = kAbilities;
    abilities.told_inclusions = true;
    return abilities;
  }
  std::vector<Gap> Gaps() override { return {}; }
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    if (IsEl(expression, polarity)) return {};
    std::vector<Gap> gaps = tiers().GapsOf(expression, polarity);
    std::ranges::copy(tiers().Gaps(), std::back_inserter(gaps));  // EL needs no regular chains
    return gaps;
  }
  bool IsConsistent() override { return el_->IsConsistent(); }
  SaturationStatistics statistics() const override { return el_->statistics(); }

  std::vector<bool> Entails(std::span<const Inclusion> goals) override {
    std::vector<bool> verdicts = el_->Entails(goals);
    std::vector<Inclusion> beyond;
    std::vector<size_t> places;
    for (size_t at = 0; at < goals.size(); ++at) {
      if (verdicts[at] || IsEl(goals[at])) continue;
      beyond.push_back(goals[at]);
      places.push_back(at);
    }
    const std::vector<bool> more = beyond.empty() ? std::vector<bool>() : tiers().Entails(beyond);
    for (size_t at = 0; at < more.size(); ++at) verdicts[places[at]] = more[at];
    return verdicts;
  }

  void Classify() override { el_->Classify(); }
  void ClassifySome(std::span<const ClassId> classes) override { el_->ClassifySome(classes); }
  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    el_->Superclasses(named, out);
  }
  void ExpectSuperclasses(std::span<const ClassId> classes) const override {
    el_->ExpectSuperclasses(classes);
  }
  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    el_->Types(individual, out);
  }
  std::vector<ClassId> Superclasses(TermId expression) override {
    return ClassesOver({&expression, 1})[0];
  }
  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    const auto is_el = [&](TermId one) { return IsEl(one, Polarity::kPositive); };
    return (std::ranges::all_of(expressions, is_el) ? *el_ : tiers()).ClassesOver(expressions);
  }
  Extension Below(TermId expression) override {
    return (IsEl(expression, Polarity::kNegative) ? *el_ : tiers()).Below(expression);
  }
  std::vector<Relation> Relations() override { return el_->Relations(); }

  Derivations Derive(std::span<const Inclusion> goals) override { return For(goals).Derive(goals); }
  std::optional<Derivations> Record(std::span<const Inclusion> goals) override {
    return For(goals).Record(goals);
  }

  bool Edit(const LogicEdit& edit) override {
    tiers_.reset();
    input_.axioms = edit.axioms;
    return el_->Edit(edit) && el_->Gaps().empty();
  }
  std::optional<std::vector<ClassId>> Reclassify() override { return el_->Reclassify(); }

 private:
  Logic& tiers() { return *(tiers_ ? tiers_ : tiers_ = MakeTiers(input_)); }

  // EL takes a literal of which nothing is known for one value, not for each in turn.
  bool IsEl(TermId expression, Polarity polarity) {
    const Terms& terms = input_.ontology.terms();
    return IsLeaf(terms.kind(expression)) ||
           (el_->GapsOf(expression, polarity).empty() && VariablesIn(terms, expression).empty());
  }
  bool IsEl(Inclusion goal) {
    return IsEl(goal.sub, Polarity::kPositive) && IsEl(goal.super, Polarity::kNegative);
  }
  Logic& For(std::span<const Inclusion> goals) {
    return std::ranges::all_of(goals, [&](Inclusion goal) { return IsEl(goal); }) ? *el_ : tiers();
  }

  LogicInput input_;
  const std::unique_ptr<Logic> el_;
  std::unique_ptr<Logic> tiers_;
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  if (input.bare || !MayBeEl(input)) return MakeTiers(input);
  std::unique_ptr<Logic> el = el::MakeLogic(input);
  if (!el->Gaps().empty()) return MakeTiers(input);
  return std::make_unique<ElFirst>(input, std::move(el));
}

bool Covers(const Ontology& ontology) {
  const std::vector<AxiomId> axioms = LogicalAxioms(ontology);
  const RoleHierarchy roles(ontology, axioms, RoleHierarchy::With::kBoth);
  return DlCoverage(ontology, axioms, roles).Covers(axioms);
}

}  // namespace elsat::dl
