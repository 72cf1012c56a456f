#include "elsat/rules/calculi/el/el.h"

#include <algorithm>
#include <optional>

#include "elsat/base/rows.h"
#include "elsat/rules/calculi/el/coverage.h"
#include "elsat/rules/calculi/el/model.h"
#include "elsat/rules/calculi/el/proofs.h"
#include "elsat/rules/calculi/el/relations.h"

namespace elsat::el {
namespace {

bool Contains(std::span<const ConceptId> concepts, ConceptId wanted) {
  return std::ranges::find(concepts, wanted) != concepts.end();
}

class ElLogic final : public Logic {
 public:
  explicit ElLogic(const LogicInput& input)
      : input_(input),
        index_(input),
        translator_(input_, index_),
        model_(input_, index_, translator_) {
    for (const TermId named : input.signature.classes) {
      class_roots_.push_back(expressions().Asserted(named));
    }
    FindRangesToCheck();
  }

  Abilities abilities() const override { return kAbilities; }

  std::vector<Gap> Gaps() override {
    std::vector<Gap> gaps = coverage().GapsIn(input_.axioms, input_.workers);
    std::vector<AxiomId> chains;
    for (const auto& [chain, goal] : ranges_to_check_) {
      model_.Saturate({&goal.sub, 1});
      if (!Follows(goal)) chains.push_back(chain);
    }
    SortUnique(chains);
    if (!chains.empty()) {
      gaps.push_back({"a property chain whose last step lacks a range of its superproperty",
                      chains.size(), input_.ontology.place(chains[0])});
    }
    return gaps;
  }

  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    return coverage().GapsOf(expression, polarity);
  }

  bool IsConsistent() override {
    model_.Saturate({});
    return model_.consistent();
  }

  void Classify() override { Classify(class_roots_); }

  void ClassifySome(std::span<const ClassId> classes) override {
    std::vector<ConceptId> roots;
    for (const ClassId named : classes) roots.push_back(class_roots_[named.index()]);
    Classify(roots);
  }

  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    ReadClasses(class_roots_[named.index()], out);
  }

  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    ReadClasses(index_.nominals[individual.index()], out);
  }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    const std::vector<Proofs::Goal> goals = GoalsFor(inclusions);
    model_.Saturate(RootsOf(goals));
    std::vector<bool> verdicts;
    for (const Proofs::Goal& goal : goals) verdicts.push_back(Follows(goal));
    return verdicts;
  }

  std::vector<ClassId> Superclasses(TermId expression) override {
    return ClassesOver({&expression, 1})[0];
  }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> all) override {
    std::vector<ConceptId> roots;
    for (const TermId expression : all) roots.push_back(expressions().Asserted(expression));
    model_.Saturate(roots);
    std::vector<std::vector<ClassId>> classes(roots.size());
    for (size_t at = 0; at < roots.size(); ++at) ReadClasses(roots[at], classes[at]);
    return classes;
  }

  Extension Below(TermId expression) override {
    const ConceptId awaited = expressions().Awaited(expression);
    Classify();
    if (class_of_root_.empty()) {
      for (size_t i = 0; i < class_roots_.size(); ++i) class_of_root_[class_roots_[i]] = ClassId(i);
    }
    std::vector<ConceptId> roots = model_.RootsUnder(awaited);
    SortUnique(roots);
    Extension below;
    for (const ConceptId root : roots) {
      if (const auto named = class_of_root_.find(root); named != class_of_root_.end()) {
        below.classes.push_back(named->second);
      } else if (const IndividualId individual = IndividualOf(input_.signature, root)) {
        below.individuals.push_back(individual);
      }
    }
    return below;
  }

  std::vector<Relation> Relations() override {
    return FindRelations(input_, index_, translator_, model_);
  }

  Derivations Derive(std::span<const Inclusion> inclusions) override {
    const std::vector<Proofs::Goal> goals = GoalsFor(inclusions);
    return ProofsFor(goals).Derive(goals);
  }

  SaturationStatistics statistics() const override { return model_.statistics(); }

 private:
  Expressions& expressions() { return translator_.expressions(); }

  void Classify(const std::vector<ConceptId>& roots) {
    const bool current = classified_ == model_.version() && !index_.uncommitted();
    if (current &&
        (classified_roots_.size() == class_roots_.size() || classified_roots_ == roots)) {
      return;
    }
    model_.Saturate(roots);
    classified_ = model_.version();
    classified_roots_ = roots;
  }

  const Coverage& coverage() {
    return coverage_ ? *coverage_ : coverage_.emplace(input_, index_.roles);
  }

  // The profile allows a range on the result of a chain only where the chain's last step has that
  // range too. Without this restriction the logic is undecidable.
  void FindRangesToCheck() {
    for (const RoleHierarchy::Chain& chain : index_.roles.chains()) {
      for (const Translator::ToldRange& range : translator_.ranges()) {
        if (!index_.roles.Implies(chain.result, range.role) ||
            index_.roles.Implies(chain.right, range.role)) {
          continue;
        }
        const ConceptId value = expressions().restrictions().ValueOf(chain.right);
        ranges_to_check_.push_back(
            {chain.axiom, {value ? value : kTop, expressions().Awaited(range.range)}});
      }
    }
  }

  std::vector<Proofs::Goal> GoalsFor(std::span<const Inclusion> inclusions) {
    std::vector<Proofs::Goal> goals;
    for (const auto& [sub, super] : inclusions) {
      goals.push_back({expressions().Asserted(sub), expressions().Awaited(super)});
    }
    return goals;
  }

  static std::vector<ConceptId> RootsOf(std::span<const Proofs::Goal> goals) {
    std::vector<ConceptId> roots;
    for (const Proofs::Goal& goal : goals) roots.push_back(goal.sub);
    return roots;
  }

  bool Follows(Proofs::Goal goal) const {
    const std::span<const ConceptId> subsumers = model_.SubsumersOf(goal.sub);
    return Contains(subsumers, goal.super) || Contains(subsumers, kBottom);
  }

  void ReadClasses(ConceptId root, std::vector<ClassId>& out) const {
    const std::span<const ConceptId> subsumers = model_.SubsumersOf(root);
    const size_t classes = class_roots_.size();
    out.resize(subsumers.size());
    size_t count = 0;
    for (const ConceptId subsumer : subsumers) {
      out[count] = ClassId(subsumer.index());
      count += subsumer.index() < classes ? 1 : 0;  // a branch here would be a coin toss
    }
    out.resize(count);
  }

  Proofs& ProofsFor(std::span<const Proofs::Goal> goals) {
    // Recording needs no other saturation, except to find the instances of keys.
    if (translator_.keys().empty()) {
      if (index_.uncommitted()) model_.Saturate({});
    } else {
      model_.Saturate(RootsOf(goals));
    }
    if (!proofs_ || proved_ != model_.version()) proofs_.emplace(input_, index_);
    proved_ = model_.version();
    return *proofs_;
  }

  const LogicInput input_;
  Index index_;
  Translator translator_;
  Model model_;
  std::vector<ConceptId> class_roots_;
  std::vector<ConceptId> classified_roots_;
  absl::flat_hash_map<ConceptId, ClassId> class_of_root_;
  std::vector<std::pair<AxiomId, Proofs::Goal>> ranges_to_check_;
  std::optional<ProfileCoverage> coverage_;
  std::optional<Proofs> proofs_;
  size_t classified_ = SIZE_MAX;  // the versions of the index that these were made for
  size_t proved_ = SIZE_MAX;
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  return std::make_unique<ElLogic>(input);
}

}  // namespace elsat::el
