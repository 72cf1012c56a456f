// The classes that a logic must really classify. The places of the others can be read off.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/interface/logic.h"

namespace elsat {

// A chain or a cycle of n classes has quadratically many subsumptions, but a linear taxonomy. Two
// observations, true in every logic that follows told inclusions, keep the work for them linear:
//
// - The classes on a cycle of told inclusions are equivalent, so one can stand in for all.
// - Call a class a twig if it has one told parent, its told children are twigs, and no other axiom
//   mentions it. A model may make it equal to that parent, or empty. So it lies directly under the
//   parent, or is unsatisfiable with it, and nothing else lies under it but by its children.
class Skeleton {
 public:
  // Without `read_off`, every class is essential, and so is any that an edit adds.
  Skeleton(const LogicInput& input, bool read_off);

  // Those that are no twigs and stand for themselves, in a good order to classify them in.
  std::span<const ClassId> essential() const { return essential_; }
  // Each comes after its parent.
  std::span<const ClassId> twigs() const { return twigs_; }

  // The essential class that another is equivalent to, or is.
  ClassId StandIn(ClassId named) const {
    return stand_ins_.empty() ? named : stand_ins_[named.index()];
  }
  // None unless it is a twig.
  ClassId ParentOf(ClassId twig) const {
    return parents_.empty() ? ClassId() : parents_[twig.index()];
  }

 private:
  std::vector<ClassId> essential_;
  std::vector<ClassId> twigs_;
  std::vector<ClassId> stand_ins_;
  std::vector<ClassId> parents_;
};

}  // namespace elsat
