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
        names_(input_, index_, translator_.expressions()),
        model_(input_, index_, translator_, names_) {
    FindRangesToCheck();
  }

  Abilities abilities() const override { return kAbilities; }

  std::vector<Gap> Gaps() override {
    std::vector<Gap> gaps = coverage().GapsOfInput(input_);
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

  void Classify() override { Classify(names_.class_roots()); }

  void ClassifySome(std::span<const ClassId> classes) override {
    std::vector<ConceptId> roots;
    for (const ClassId named : classes) roots.push_back(names_.RootOf(named));
    Classify(roots);
  }

  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    ReadClasses(names_.RootOf(named), out);
  }

  void ExpectSuperclasses(std::span<const ClassId> classes) const override {
    absl::InlinedVector<ConceptId, 32> roots;
    for (const ClassId named : classes) roots.push_back(names_.RootOf(named));
    model_.PrefetchSubsumers(roots);
  }

  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    ReadClasses(names_.RootOf(individual), out);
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
    std::vector<ConceptId> roots = model_.RootsUnder(awaited);
    SortUnique(roots);
    Extension below;
    for (const ConceptId root : roots) {
      if (const ClassId named = names_.ClassAt(root)) {
        below.classes.push_back(named);
      } else if (const IndividualId individual = names_.IndividualAt(root)) {
        below.individuals.push_back(individual);
      }
    }
    return below;
  }

  std::vector<Relation> Relations() override {
    return FindRelations(input_, index_, translator_, names_, model_);
  }

  Derivations Derive(std::span<const Inclusion> inclusions) override {
    const std::vector<Proofs::Goal> goals = GoalsFor(inclusions);
    return ProofsFor(goals).Derive(goals);
  }

  SaturationStatistics statistics() const override { return model_.statistics(); }

  bool Edit(const LogicEdit& edit) override {
    if (first_size_ == 0) first_size_ = index_.concepts.size();
    if (!IsWorthTaking(edit)) return false;
    input_.axioms = edit.axioms;
    proofs_.reset();
    classified_ = SIZE_MAX;
    model_.Retract(edit.removed);
    // Each commit tells the rules which axioms are new, so an earlier edit goes first.
    if (index_.uncommitted() && !edit.added.empty()) model_.Saturate({});
    translator_.Add(edit.added);
    for (const ConceptId root : names_.Renumber(edit)) unsettled_.insert(root);
    return true;
  }

  std::optional<std::vector<ClassId>> Reclassify() override {
    model_.Saturate(ClassRootsAmong(unsettled_));
    std::vector<ConceptId> uncertain;
    // Supposing that these have instances may add to the index, by way of keys.
    for (size_t version = SIZE_MAX; std::exchange(version, model_.version()) != model_.version();) {
      uncertain = ClassRootsAmong(model_.Uncertain());
      if (!uncertain.empty()) model_.Saturate(uncertain);
    }
    std::optional<absl::flat_hash_set<ConceptId>> roots = model_.TakeReclassified();
    if (!roots) {
      classified_ = SIZE_MAX;
      Classify();
      model_.TakeReclassified();
      unsettled_ = model_.Uncertain();
      return std::nullopt;
    }
    classified_ = model_.version();
    classified_all_ = true;
    roots->insert(unsettled_.begin(), unsettled_.end());
    roots->insert(uncertain.begin(), uncertain.end());
    unsettled_ = {uncertain.begin(), uncertain.end()};
    std::vector<ClassId> classes;
    for (const ConceptId root : *roots) {
      if (const ClassId named = names_.ClassAt(root)) classes.push_back(named);
    }
    return classes;
  }

 private:
  Expressions& expressions() { return translator_.expressions(); }

  // A new index is faster for a large edit, and drops the concepts that removed axioms have left.
  bool IsWorthTaking(const LogicEdit& edit) const {
    const Ontology& ontology = input_.ontology;
    const auto editable = [&](TermId axiom) {
      return Translator::IsEditable(ontology.terms().kind(axiom));
    };
    return edit.added.size() + edit.removed.size() <= edit.axioms.size() / 8 + 256 &&
           index_.concepts.size() <= first_size_ + first_size_ / 4 + 4096 &&
           std::ranges::all_of(edit.removed, editable, &LogicEdit::Removed::term) &&
           std::ranges::all_of(edit.added, editable,
                               [&](AxiomId axiom) { return ontology.term(axiom); });
  }

  std::vector<ConceptId> ClassRootsAmong(const absl::flat_hash_set<ConceptId>& all) const {
    std::vector<ConceptId> roots;
    for (const ConceptId root : all) {
      if (names_.ClassAt(root)) roots.push_back(root);
    }
    std::ranges::sort(roots);
    return roots;
  }

  void Classify(std::span<const ConceptId> roots) {
    const bool current = classified_ == model_.version() && !index_.uncommitted();
    if (current && (classified_all_ || std::ranges::equal(classified_roots_, roots))) return;
    model_.Saturate(roots);
    classified_ = model_.version();
    classified_all_ = roots.size() == names_.class_roots().size();
    if (!classified_all_) classified_roots_.assign(roots.begin(), roots.end());
  }

  const ProfileCoverage& coverage() {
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
    names_.ClassesAmong(model_.SubsumersOf(root), out);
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

  LogicInput input_;
  Index index_;
  Translator translator_;
  NamedConcepts names_;
  Model model_;
  size_t first_size_ = 0;  // of the index, at the first edit
  bool classified_all_ = false;
  std::vector<ConceptId> classified_roots_;  // if not all
  // The roots that the next Reclassify gives whatever the model says: the new and the uncertain.
  absl::flat_hash_set<ConceptId> unsettled_;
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
