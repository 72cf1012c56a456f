// Explains the consequences of any input in any logic, in its author's own axioms and names.
#pragma once

#include <absl/functional/function_ref.h>

#include <memory>
#include <span>

#include "elsat/ontology/names.h"
#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

class Subsets;

// The reasoner and the names must outlive this. No other thread may use the reasoner meanwhile.
// The reasoner's cancellation replaces that of the options.
class Explainer {
 public:
  Explainer(Reasoner& reasoner, const Names& names)
      : reasoner_(reasoner), ontology_(reasoner.ontology()), names_(names) {}

  // Where the inclusion does not hold, the explanation has a near miss.
  Explanation Explain(Inclusion inclusion, const ExplainOptions& options = {});
  // Works on several at once, and hands them to `visit` one at a time and in order.
  void ExplainEach(std::span<const Inclusion> inclusions, const ExplainOptions& options,
                   absl::FunctionRef<void(size_t position, Explanation)> visit);
  Explanation ExplainClash(const ExplainOptions& options = {});

  // Of all unsatisfiable classes, or of the clash if there is one.
  Diagnosis Diagnose(const DiagnoseOptions& options = {});

  // Weights from the axioms' annotations with `property`. Without a property, each axiom's sources
  // are its files. Throws an Error for any number that the kind does not take.
  // For a logic without classes, the property is the Text of an annotation's name.
  Weighing WeighingBy(WeightKind kind, TermId property = {}) const;

  // The automaton of all proofs of the goals, or of the clash if there are none. A logic without
  // derivations gives the looping automaton of one goal.
  LabelledAutomaton AutomatonOf(std::span<const Inclusion> goals);

  AxiomDescriber describer() const;

  Question Spell(Inclusion inclusion) const;
  // The fallback where there are no recorded proofs.
  Subsets& subsets();

 private:
  Explanation ExplainBySubsets(std::optional<Inclusion> goal, const ExplainOptions& options);
  ExplainOptions Cancellable(ExplainOptions options) const;

  Reasoner& reasoner_;
  const Ontology& ontology_;
  const Names& names_;
  std::shared_ptr<Subsets> subsets_;
};

}  // namespace elsat
