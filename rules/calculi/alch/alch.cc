#include "elsat/rules/calculi/alch/alch.h"

#include <optional>

#include "elsat/engine/saturation.h"
#include "elsat/rules/calculi/alch/calculus.h"
#include "elsat/rules/calculi/alch/proofs.h"
#include "elsat/rules/interface/tabled_logic.h"

namespace elsat::alch {
namespace {

using enum Kind;

Coverage CoverageOfAlch(const Ontology& ontology) {
  return Coverage(ontology,
                  {"owl:Nothing", "ObjectIntersectionOf", "ObjectUnionOf", "ObjectComplementOf",
                   "ObjectSomeValuesFrom", "ObjectAllValuesFrom", "SubClassOf", "EquivalentClasses",
                   "DisjointClasses", "DisjointUnion", "SubObjectPropertyOf",
                   "EquivalentObjectProperties", "ObjectPropertyDomain", "ObjectPropertyRange",
                   "ClassAssertion", "SameIndividual", "DifferentIndividuals"});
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

class AlchLogic final : public TabledLogic {
 public:
  AlchLogic(const LogicInput& input, size_t budget)
      : TabledLogic(input),
        coverage_(CoverageOfAlch(input.ontology)),
        budget_(budget),
        form_(input_) {}

  const Coverage& coverage() override { return coverage_; }

  bool IsConsistent() override {
    if (!consistent_) consistent_ = std::ranges::count(AreEmpty(Roots()), true) == 0;
    return *consistent_;
  }

  // Ordered resolution need not derive a subsumer as a clause of its own, so the classes of one
  // instance are candidates, and those that are not certain are put to the test.
  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override {
    std::vector<AtomId> atoms;
    for (const TermId expression : expressions) atoms.push_back(form_.Concluded(expression));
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
      const RoleHierarchy& roles = form_.roles();
      for (const RoleId super : roles.Supers(roles.Find(operands[0]))) {
        const TermId property = roles.PropertyOf(super);
        if (!IsLeaf(terms.kind(property)) || property <= kBottomDataProperty) continue;
        relations.push_back({operands[1], property, operands[2]});
      }
    }
    MarkAsserted(relations, input_);
    return relations;
  }

  Derivations Derive(std::span<const Inclusion> goals) override {
    return RecordWithin(SIZE_MAX, goals).value();
  }

  std::optional<Derivations> Record(std::span<const Inclusion> goals) override {
    return RecordWithin(budget_, goals.empty() ? std::span(&kInconsistency, 1) : goals);
  }

  SaturationStatistics statistics() const override {
    SaturationStatistics total = earlier_work_;
    return saturation_ ? total += saturation_->statistics() : total;
  }

 private:
  size_t class_count() const { return input_.signature.classes.size(); }

  std::vector<bool> Test(std::span<const Inclusion> inclusions) override {
    return AreEmpty(Counterexamples(inclusions));
  }

  // Recording does without subsumption and costs far more, so it is kept to what does follow.
  std::optional<Derivations> RecordWithin(size_t budget, std::span<const Inclusion> inclusions) {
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
    return Prove(input_, index_, goals, clashing, budget);
  }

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

  const Coverage coverage_;
  const size_t budget_;
  NormalForm form_;
  std::shared_ptr<const Index> index_;
  std::optional<Calculus> calculus_;
  std::optional<Saturation<Calculus>> saturation_;
  SaturationStatistics earlier_work_;
  std::optional<bool> consistent_;
};

}  // namespace

std::unique_ptr<Logic> MakeLogic(const LogicInput& input) {
  constexpr size_t kUsualBudget = 20000;
  return MakeLogicWithBudget(input, kUsualBudget);
}

std::unique_ptr<Logic> MakeLogicWithBudget(const LogicInput& input, size_t budget) {
  return std::make_unique<AlchLogic>(input, budget);
}

bool Covers(const Ontology& ontology) {
  return CoverageOfAlch(ontology).Covers(LogicalAxioms(ontology));
}

}  // namespace elsat::alch
