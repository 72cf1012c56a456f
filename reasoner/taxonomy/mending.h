// Brings a taxonomy up to date after an edit, at the classes that the edit has touched.
#pragma once

#include <span>
#include <vector>

#include "elsat/reasoner/taxonomy/reduction.h"

namespace elsat {

// A class whose superclasses are as before can still get other parents, if those are now related
// otherwise. But then one of its old parents has new superclasses or new equivalents. So it is
// enough to place again the members and the children of the nodes where that happened.
//
// Nodes are numbered densely. So an edit that joins or splits some, or changes the signature other
// than at its end, costs a pass over the taxonomy, though no reasoning. Any other replaces rows.
class Mending {
 public:
  // The first `kept` classes have the ids that they had when the taxonomy was last up to date.
  Mending(const LogicInput& input, size_t kept, Reduction& reduction, Taxonomy& taxonomy);

  // `changed` is what Logic::Reclassify gave.
  void Mend(std::span<const ClassId> changed) &&;

 private:
  // These give none for a class that is new, or has left.
  ClassId Before(ClassId now) const;
  ClassId Now(ClassId before) const;
  NodeId OldNode(ClassId now) const;
  TermId OldLeader(NodeId node) const;

  std::vector<ClassId> Affected(std::span<const ClassId> changed);
  bool KeepsNodes() const;
  void ReplaceRows();
  void Rebuild();

  const LogicInput& input_;
  const size_t kept_;
  Reduction& reduction_;
  Taxonomy& taxonomy_;
  std::vector<ClassId> before_;  // for the classes from `kept_` on
  std::vector<ClassId> now_;
  std::vector<ClassId> affected_;   // ascending
  Reduction::Positions positions_;  // beside them
};

}  // namespace elsat
