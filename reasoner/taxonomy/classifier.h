// A logic with its taxonomy, which is kept up to date through the edits that the logic takes.
#pragma once

#include <memory>
#include <optional>

#include "elsat/reasoner/taxonomy/reduction.h"

namespace elsat {

// At first the places of some classes are only read off a skeleton. That does not last through
// edits, so after the first the logic classifies every class, and from then on the taxonomy is
// mended. Where that would take far more memory, as for a long chain, it is reduced anew each time.
class Classifier {
 public:
  // The input outlives this.
  Classifier(const LogicFactory& make_logic, const LogicInput& input);

  Logic& logic() { return *logic_; }

  bool IsConsistent();
  // The first half of Classify.
  void Saturate();
  const Taxonomy& Classify();
  // For each individual of the signature.
  Rows<NodeId> DirectTypes();

  // The logic has taken it.
  void Note(const LogicEdit& edit);

 private:
  void SaturateEssential();
  bool Mend();
  void Reduce();
  void Forget();

  std::unique_ptr<Logic> logic_;
  const LogicInput& input_;
  std::optional<bool> consistent_;
  std::optional<Skeleton> skeleton_;
  std::optional<Reduction> reduction_;
  std::optional<Taxonomy> taxonomy_;
  bool current_ = false;  // whether the taxonomy is
  bool edited_ = false;
  // While the taxonomy can be mended: how many subsumptions it may grow to, and how many classes
  // have the ids that they have in it.
  std::optional<size_t> allowance_;
  size_t kept_ = 0;
};

}  // namespace elsat
