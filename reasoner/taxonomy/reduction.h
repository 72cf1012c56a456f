// From all superclasses to the direct ones: the transitive reduction, in parallel.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/reasoner/taxonomy.h"
#include "elsat/reasoner/taxonomy/skeleton.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

// If A is under B, then A has at least as many superclasses as B, and equally many only if they are
// equivalent. So among the superclasses of anything, the one that has most is direct. Strike out
// its own superclasses, and the same holds of the rest.
class Reduction {
 public:
  // The logic has classified the essential classes of a consistent ontology.
  Reduction(const Logic& logic, const LogicInput& input, const Skeleton& skeleton);

  Taxonomy MakeTaxonomy() const;
  // For each individual of the signature, its direct types.
  Rows<NodeId> DirectTypes(const Taxonomy& taxonomy) const;

 private:
  struct Scratch;

  // Adds the most specific of `scratch.candidates` to `direct`, one for each equivalent set.
  void KeepDirect(Scratch& scratch, std::vector<ClassId>& direct) const;
  // Calls `fill` for each item to set the candidates, and returns the direct ones of each.
  template <typename Fill>
  Rows<ClassId> Reduce(size_t count, Fill fill) const;

  const Logic& logic_;
  const LogicInput& input_;
  const Skeleton& skeleton_;
  // The number of superclasses of each class; 0 if it is unsatisfiable or a twig.
  std::vector<uint32_t> depths_;
};

// That of an inconsistent ontology.
Taxonomy CollapsedTaxonomy(const LogicInput& input);

}  // namespace elsat
