// A reasoner and an explainer for a rule system with its own syntax, asked in words.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "elsat/reasoner/explain/explanation.h"
#include "elsat/rules/registry.h"

namespace elsat {

struct TheoryOptions {
  int threads = 0;  // 0 is as many as there are cores; no answer depends on it
  Cancellation cancellation;
  std::function<void(const Warning&)> warn;
};

// Some input files and a logic to read them. A question reads and saturates them anew, and
// throws Error for bad input. It is for one thread at a time.
class Theory {
 public:
  // Throws Error unless the logic is a rule system with its own syntax.
  Theory(LogicEntry logic, std::vector<Source> sources, TheoryOptions options = {});

  bool IsConsistent();
  bool Holds(const Words& question);
  // All derived assertions of a predicate.
  Listing List(const std::string& predicate);
  // Of the questions, or of a clash if there are none. The theory must outlive them.
  Derivations Derive(std::span<const Words> questions);
  // The same, for a cost, a confidence or a count: see Logic::RecordSteps.
  Derivations DeriveSteps(std::span<const Words> questions);

  // These speak of the last call of Derive. A goal is a position among its questions.
  Explanation Explain(const Derivations& all, size_t goal, ExplainOptions options = {}) const;
  AxiomDescriber describer() const;
  // Weights from the axioms' annotations. Without a property, an axiom's sources are its files.
  Weighing WeighingBy(WeightKind kind, const std::string& property = "") const;

  const SaturationStatistics& statistics() const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace elsat
