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

  // How many superclasses the essential classes have in all, and how many the others have.
  size_t subsumptions() const { return subsumptions_; }
  size_t Spared() const;

  // The rest is for mending a taxonomy, where every class is essential.

  // `origins` has the former id, or none, of each class from `first` on.
  void Renumber(size_t first, std::span<const ClassId> origins);
  // The logic has new superclasses for these. Returns all that are now equivalent to one of them.
  std::vector<ClassId> Recount(std::span<const ClassId> changed);

  // Each set of equivalent classes is led by its first, which alone gets parents.
  struct Positions {
    std::vector<ClassId> leaders;
    Rows<ClassId> parents;
  };
  Positions PositionsOf(std::span<const ClassId> classes);

 private:
  struct alignas(64) Scratch {
    std::vector<ClassId> candidates;
    std::vector<ClassId> above;
    std::vector<uint32_t> struck;  // a class is struck out if this holds the current round
    uint32_t round = 0;
  };

  ClassId Turn(std::span<const ClassId> classes, size_t at) const;
  uint32_t DepthOf(ClassId named, std::vector<ClassId>& above) const;
  // Returns the class's leader. If that is itself, the candidates are those strictly above it.
  ClassId Lead(ClassId named, std::vector<ClassId>& candidates) const;
  // Adds the most specific of `scratch.candidates` to `direct`, one for each equivalent set.
  void KeepDirect(Scratch& scratch, std::vector<ClassId>& direct) const;
  // Calls `fill` for each item to set the candidates, and returns the direct ones of each.
  template <typename Fill>
  Rows<ClassId> Reduce(size_t count, Fill fill, std::vector<Scratch>& scratches) const;
  template <typename Fill>
  Rows<ClassId> Reduce(size_t count, Fill fill) const;

  const Logic& logic_;
  const LogicInput& input_;
  const Skeleton& skeleton_;
  // The number of superclasses of each class; 0 if it is unsatisfiable or a twig.
  std::vector<uint32_t> depths_;
  size_t subsumptions_ = 0;
  std::vector<Scratch> scratches_;  // kept from one mending to the next
};

// Adds the row of these classes' nodes. `row` is scratch memory.
void AddNodesOf(std::span<const ClassId> classes, std::span<const NodeId> nodes,
                std::vector<NodeId>& row, Rows<NodeId>& rows);
// Numbers the leaders in their order, and gives each class the node of its leader.
std::vector<NodeId> NodesLedBy(std::span<const ClassId> leaders);

// That of an inconsistent ontology.
Taxonomy CollapsedTaxonomy(const LogicInput& input);

}  // namespace elsat
