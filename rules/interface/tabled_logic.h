// A logic for ontologies, from its table of coverage, the classes over an expression, and a test.
#pragma once

#include <absl/functional/function_ref.h>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

class TabledLogic : public Logic {
 public:
  std::vector<Gap> Gaps() override { return coverage().GapsIn(input_.axioms, input_.workers); }
  std::vector<Gap> GapsOf(TermId expression, Polarity polarity) override {
    return coverage().GapsOf(expression, polarity);
  }

  // Many questions about named superclasses are read off the lists of their subclasses, so that
  // they cost no more than classifying does.
  std::vector<bool> Entails(std::span<const Inclusion> inclusions) final;
  void Classify() final;
  void ClassifyWithoutTypes(std::span<const ClassId> classes) final;
  void Superclasses(ClassId named, std::vector<ClassId>& out) const final;
  void Types(IndividualId individual, std::vector<ClassId>& out) const final;
  std::vector<ClassId> Superclasses(TermId expression) final;
  Extension Below(TermId expression) final;
  PartialAnswer Salvage(const Cancellation& patience) override;

  std::vector<std::vector<ClassId>> ClassesOver(std::span<const TermId> expressions) override = 0;
  virtual const Coverage& coverage() = 0;

 protected:
  // More questions than this are worth answering together.
  static constexpr size_t kFewQuestions = 32;

  explicit TabledLogic(LogicInput input) : input_(std::move(input)) {}

  // As Entails, for one question or more.
  virtual std::vector<bool> Test(std::span<const Inclusion> inclusions) = 0;

  // For a logic that takes edits.
  void TakeIn(const LogicEdit& edit);

  LogicInput input_;

 private:
  std::vector<std::vector<ClassId>> table_;  // for the classes, then for the individuals
};

// The classes, and then the individuals.
std::vector<TermId> SubjectsOf(const Signature& signature);

// Puts the questions whose verdicts are false to `test`, if there are any.
void SettleRest(std::span<const Inclusion> questions, std::vector<bool>& verdicts,
                absl::FunctionRef<std::vector<bool>(std::span<const Inclusion>)> test);

// Sorts relations that are not yet marked, drops repeats, and marks those that an axiom asserts.
// `stand_in` gives the term that the relations have in the place of an axiom's object.
void MarkAsserted(std::vector<Relation>& relations, const LogicInput& input,
                  absl::FunctionRef<TermId(TermId)> stand_in = std::identity());

}  // namespace elsat
