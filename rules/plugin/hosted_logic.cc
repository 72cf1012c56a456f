#include "elsat/rules/plugin/hosted_logic.h"

#include <optional>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/rules/answers.h"

namespace elsat {
namespace {

using Aim = Job::Aim;

// The questions are part of a rule system's input, so each batch of them is a job of its own.
class HostedLogic final : public Logic {
 public:
  HostedLogic(Solver solver, const LogicInput& input)
      : solver_(std::move(solver)), fragment_(solver_.constructs), input_(input) {}

  std::vector<Gap> Gaps() override { return fragment_.Gaps(input_.ontology, input_.axioms); }

  // Where no axiom has owl:Nothing, nothing is under it, with or without a rule for it.
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    if (expression == kNothing && polarity == Polarity::kNegative) return {};
    return fragment_.GapsOf(input_.ontology.terms(), expression);
  }

  bool IsConsistent() override {
    if (!consistent_) consistent_ = !Solve(Aim::kDecide, {}).clash;
    return *consistent_;
  }

  void Classify() override {
    if (classified_.empty()) classified_ = ClassesOver(SubjectsOf(input_.signature));
  }

  void Superclasses(ClassId named, std::vector<ClassId>& out) const override {
    out = classified_[named.index()];
  }

  void Types(IndividualId individual, std::vector<ClassId>& out) const override {
    out = classified_[input_.signature.classes.size() + individual.index()];
  }

  std::vector<bool> Entails(std::span<const Inclusion> inclusions) override {
    return inclusions.empty() ? std::vector<bool>() : Solve(Aim::kDecide, inclusions).holds;
  }

  std::vector<ClassId> Superclasses(TermId expression) override {
    const ClassId named = input_.signature.ClassOf(expression);
    if (!named) return ClassesOver({&expression, 1})[0];
    Classify();
    return classified_[named.index()];
  }

  Extension Below(TermId expression) override {
    return ExtensionOf(SubjectsUnder(expression, *this, input_.signature), input_.signature);
  }

  std::vector<Relation> Relations() override {
    throw Error("the logic " + solver_.name + " does not derive property assertions");
  }

  Derivations Derive(std::span<const Inclusion> goals) override {
    return goals.empty() ? Derivations() : Solve(Aim::kDerive, goals).derivations;
  }

  Derivations DeriveClash() override { return Solve(Aim::kDerive, {}).derivations; }

  SaturationStatistics statistics() const override { return statistics_; }

 private:
  Solution Solve(Aim aim, std::span<const Inclusion> inclusions) {
    Solution solution = solver_.solve({.aim = aim,
                                       .workers = input_.workers,
                                       .cancellation = input_.cancellation,
                                       .ontology = &input_.ontology,
                                       .axioms = input_.axioms,
                                       .inclusions = inclusions});
    statistics_ += solution.statistics;
    return solution;
  }

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) {
    std::vector<Inclusion> questions;
    for (const TermId expression : expressions) questions.push_back({expression, kThing});
    Solution solution = Solve(Aim::kClassify, questions);
    if (solution.clash) {
      throw Error(
          "the logic " + solver_.name +
          " derives a clash from a question; its clashes must follow from the axioms alone");
    }
    std::vector<ClassId> class_of(input_.ontology.terms().size());
    for (size_t at = 0; at < input_.signature.classes.size(); ++at) {
      class_of[input_.signature.classes[at].index()] = ClassId(at);
    }
    std::vector<std::vector<ClassId>> classes(expressions.size());
    input_.workers.ForEachRange(classes.size(), 1024, [&](size_t begin, size_t end, int) {
      for (size_t at = begin; at < end; ++at) {
        std::vector<TermId> supers = std::move(solution.superclasses[at]);
        supers.insert(supers.end(), {expressions[at], kThing});
        for (const TermId super : supers) {
          if (const ClassId named = class_of.at(super.index())) classes[at].push_back(named);
        }
        SortUnique(classes[at]);
      }
    });
    return classes;
  }

  const Solver solver_;
  const Fragment fragment_;
  const LogicInput input_;
  std::optional<bool> consistent_;
  std::vector<std::vector<ClassId>> classified_;  // for the classes, then for the individuals
  SaturationStatistics statistics_;
};

}  // namespace

std::unique_ptr<Logic> HostLogic(Solver solver, const LogicInput& input) {
  return std::make_unique<HostedLogic>(std::move(solver), input);
}

}  // namespace elsat
