#include "elsat/rules/calculi/alch/alch.h"

#include <optional>

#include "elsat/engine/saturation.h"
#include "elsat/ontology/analysis/coverage.h"
#include "elsat/rules/answers.h"
#include "elsat/rules/calculi/alch/calculus.h"
#include "elsat/rules/calculi/alch/piecemeal.h"
#include "elsat/rules/calculi/alch/proofs.h"

namespace elsat::alch {
namespace {

using enum Kind;

const Fragment& Alch() {
  static const Fragment fragment(
      {"owl:Nothing", "ObjectIntersectionOf", "ObjectUnionOf", "ObjectComplementOf",
       "ObjectSomeValuesFrom", "ObjectAllValuesFrom", "SubClassOf", "EquivalentClasses",
       "DisjointClasses", "DisjointUnion", "SubObjectPropertyOf", "EquivalentObjectProperties",
       "ObjectPropertyDomain", "ObjectPropertyRange", "ClassAssertion", "SameIndividual",
       "DifferentIndividuals"});
  return fragment;
}

// The atoms of one instance of a satisfiable core: those that the clauses force, going upwards. So
// every subsumer is among them.
std::vector<Disjunct> AtomsOfAnInstance(const Context& context) {
  std::vector<Disjunct> atoms;
  for (const auto& [disjunct, shelf] : context.shelves) {
    if (!disjunct.is_link()) atoms.push_back(disjunct);
  }
  std::ranges::sort(atoms);
  std::vector<Disjunct> held;
  const auto forces = [&](const Assertion& clause) {
    return std::ranges::none_of(clause.rest(), [&](const Disjunct& other) {
      return std::ranges::binary_search(held, other);
    });
  };
  for (const Disjunct& atom : atoms) {
    if (std::ranges::any_of(context.Find(atom)->clauses, forces)) held.push_back(atom);
  }
  return held;
}

class AlchLogic final : public Logic {
 public:
  AlchLogic(const LogicInput& input, size_t budget)
      : input_(input), budget_(budget), form_(input_) {}

  std::vector<Gap> Gaps() override { return Alch().Gaps(input_.ontology, input_.axioms); }

  std::vector<Gap> GapsOf(TermId expression, Polarity /*polarity*/) override {
    return Alch().GapsOf(input_.ontology.terms(), expression);
  }

  bool IsConsistent() override {
    if (!consistent_) consistent_ = std::ranges::count(AreEmpty(Roots()), true) == 0;
    return *consistent_;
  }

  void Classify() override {
    if (!classified_.empty()) return;
    std::vector<AtomId> atoms;
    const size_t count = class_count() + input_.signature.individuals.size();
    for (size_t atom = 0; atom < count; ++atom) atoms.emplace_back(atom);
    classified_ = ClassesOver(atoms);
  }

  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    out = classified_[named.index()];
  }

  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    out = classified_[class_count() + individual.index()];
  }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    return AreEmpty(Counterexamples(inclusions));
  }

  std::vector<ClassId> Superclasses(TermId expression) override {
    return ClassesOver(std::array{form_.Concluded(expression)})[0];
  }

  Extension Below(TermId expression) override {
    return ExtensionOf(SubjectsUnder(expression, *this, input_.signature), input_.signature);
  }

  // Without nominals and number restrictions, only the hierarchy of properties adds any.
  std::vector<Relation> Relations() override {
    const Terms& terms = input_.ontology.terms();
    std::vector<Relation> relations;
    for (const AxiomId axiom : input_.axioms) {
      const TermId term = input_.ontology.term(axiom);
      const Kind kind = terms.kind(term);
      if (kind != kObjectPropertyAssertion && kind != kDataPropertyAssertion) continue;
      const std::span<const TermId> operands = terms.operands(term);
      if (terms.kind(operands[1]) != kNamedIndividual) continue;
      if (terms.kind(operands[2]) == kAnonymousIndividual) continue;
      const auto add = [&](TermId property) {
        if (!IsLeaf(terms.kind(property)) || property <= kBottomDataProperty) return;
        relations.push_back({operands[1], property, operands[2]});
      };
      add(operands[0]);
      if (kind == kDataPropertyAssertion) continue;
      const auto& roles = form_.roles();
      const RoleId role(std::ranges::find(roles, operands[0], &Role::term) - roles.begin());
      for (const RoleId super : index().SuperRoles(role)) add(roles[super.index()].term);
    }
    MarkAsserted(relations, input_);
    return relations;
  }

  // Recording does without subsumption and costs far more, so it is kept to what does follow.
  Derivations Derive(std::span<const Inclusion> inclusions) override {
    const std::vector<const Core*> cores = Counterexamples(inclusions);
    const std::vector<bool> empty = AreEmpty(cores);
    std::vector<Goal> goals;
    for (size_t at = 0; at < cores.size(); ++at) {
      goals.push_back({inclusions[at], empty[at] ? cores[at] : nullptr});
    }
    std::vector<const Core*> clashing;
    const std::vector<const Core*> roots = Roots();
    const std::vector<bool> clashes = AreEmpty(roots);
    for (size_t at = 0; at < roots.size(); ++at) {
      if (clashes[at]) clashing.push_back(roots[at]);
    }
    if (auto all = Prove(input_, index_, goals, clashing, budget_)) return std::move(*all);
    if (inclusions.size() != 1) return DeriveOneByOne(*this, inclusions);
    return DerivePiecemeal(input_, inclusions[0], [](const LogicInput& part) {
      return MakeLogicWithBudget(part, SIZE_MAX);
    });
  }

  Derivations DeriveClash() override { return Derive(std::array{Inclusion{kThing, kNothing}}); }

  SaturationStatistics statistics() const override {
    SaturationStatistics total = earlier_work_;
    return saturation_ ? total += saturation_->statistics() : total;
  }

 private:
  size_t class_count() const { return input_.signature.classes.size(); }

  // A question with new expressions changes the order of the atoms, so the work starts afresh.
  const Index& index() {
    if (index_ && !index_->outdated()) return *index_;
    earlier_work_ = statistics();
    saturation_.reset();
    index_ = std::make_shared<Index>(form_, input_.cancellation);
    saturation_.emplace(calculus_.emplace(*index_), input_.workers, input_.cancellation);
    return *index_;
  }

  std::vector<const Core*> Roots() {
    std::vector<const Core*> roots = {index().top()};
    for (const AtomId atom : form_.individuals()) roots.push_back(index().CoreOf({{atom}}));
    return roots;
  }

  std::vector<const Core*> Counterexamples(std::span<const Inclusion> inclusions) {
    std::vector<std::vector<Literal>> conjunctions;
    for (const auto& [sub, super] : inclusions) {
      conjunctions.push_back({{form_.Concluded(sub)}});
      if (super != kNothing) conjunctions.back().push_back({form_.Awaited(super), true});
    }
    const Index& current = index();
    std::vector<const Core*> cores;
    for (std::vector<Literal>& one : conjunctions) cores.push_back(current.CoreOf(std::move(one)));
    return cores;
  }

  std::vector<bool> AreEmpty(std::span<const Core* const> cores) {
    for (const Core* const core : cores) saturation_->Demand(core->id);
    saturation_->Run();
    std::vector<bool> empty;
    for (const Core* const core : cores) empty.push_back(saturation_->Find(core->id)->empty);
    return empty;
  }

  // Ordered resolution need not derive a subsumer as a clause of its own, so the classes of one
  // instance are candidates, and those that are not certain are put to the test.
  std::vector<std::vector<ClassId>> ClassesOver(std::span<const AtomId> atoms) {
    std::vector<const Core*> cores;
    for (const AtomId atom : atoms) cores.push_back(index().CoreOf({{atom}}));
    const std::vector<bool> empty = AreEmpty(cores);
    std::vector<std::vector<ClassId>> classes(atoms.size());
    std::vector<std::pair<size_t, ClassId>> doubts;
    std::vector<const Core*> tests;
    for (size_t at = 0; at < atoms.size(); ++at) {
      input_.cancellation.ThrowIfCancelled();
      if (empty[at]) {
        classes[at] = {kNothingClass};
        continue;
      }
      const Context& context = *saturation_->Find(cores[at]->id);
      for (const Disjunct& held : AtomsOfAnInstance(context)) {
        if (held.symbol >= class_count()) continue;
        if (context.Find(held)->certain) {
          classes[at].emplace_back(held.symbol);
        } else {
          doubts.emplace_back(at, held.symbol);
          tests.push_back(index_->CoreOf({{atoms[at]}, {held.atom(), true}}));
        }
      }
    }
    const std::vector<bool> refuted = AreEmpty(tests);
    for (size_t at = 0; at < doubts.size(); ++at) {
      if (refuted[at]) classes[doubts[at].first].push_back(doubts[at].second);
    }
    return classes;
  }

  const LogicInput input_;
  const size_t budget_;
  NormalForm form_;
  std::shared_ptr<const Index> index_;
  std::optional<Calculus> calculus_;
  std::optional<Saturation<Calculus>> saturation_;
  SaturationStatistics earlier_work_;
  std::optional<bool> consistent_;
  std::vector<std::vector<ClassId>> classified_;  // for the classes, then for the individuals
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  constexpr size_t kUsualBudget = 5000;
  return MakeLogicWithBudget(input, kUsualBudget);
}

std::unique_ptr<Logic> MakeLogicWithBudget(const LogicInput& input, size_t budget) {
  return std::make_unique<AlchLogic>(input, budget);
}

bool Covers(const Ontology& ontology) { return Alch().Covers(ontology); }

}  // namespace elsat::alch
