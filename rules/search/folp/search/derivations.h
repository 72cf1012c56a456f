// Makes sure that the atoms of a grounding are derived without a cycle, for each purpose apart.
//
// A variable says that an atom serves a purpose. Such an atom of a subject needs a support whose
// positive atoms serve the purpose too. The derivation leaves off at a child, which takes that on
// as a duty, and at an atom about a constant, which must come before the bound. Where a model has
// no such derivation, a loop formula is added (Lin and Zhao, "ASSAT: Computing Answer Sets of a
// Logic Program by SAT Solvers").
#pragma once

#include <map>
#include <vector>

#include "elsat/rules/search/folp/search/duties.h"
#include "elsat/rules/search/folp/search/grounding.h"

namespace elsat::folp {

class LocalDerivations {
 public:
  // For each atom that is derived, the options of its support.
  using Derived = std::map<size_t, std::vector<const Grounding::Option*>>;

  LocalDerivations(Grounding& grounding, const Dependencies& dependencies)
      : grounding_(grounding), dependencies_(dependencies) {}

  // These give literals, and make their variables on first use.
  int Serves(size_t atom, Purpose purpose);
  int Before(ConstantAtom atom, ConstantAtom bound);

  const std::map<Purpose, std::map<size_t, int>>& purposes() const { return purposes_; }
  const std::map<std::pair<ConstantAtom, ConstantAtom>, int>& order() const { return order_; }

  // Derives the atoms that serve the purpose in the model. If some cannot be derived, it adds
  // clauses against that, and gives no value.
  std::optional<Derived> DeriveAll(Purpose purpose);
  // The true atoms that need no atom of their own component at a child.
  Derived DeriveWithoutChildren();

  // Whether a derivation for this purpose goes on through the atom, if it is in the component.
  bool IsInner(size_t atom, Purpose purpose) const;
  bool InOneComponent(size_t atom, size_t other) const {
    return ComponentOf(atom) == ComponentOf(other);
  }

 private:
  uint32_t ComponentOf(size_t atom) const {
    return dependencies_.ComponentOf(grounding_.atoms()[atom].predicate);
  }
  int Permits(size_t atom, Purpose purpose);
  std::vector<size_t> Wanted(Purpose purpose);
  Derived Derive(std::vector<size_t>& wanted, Purpose purpose, bool with_children);
  void AddLoopFormula(const std::vector<size_t>& loop, Purpose purpose);

  Grounding& grounding_;
  const Dependencies& dependencies_;
  std::map<Purpose, std::map<size_t, int>> purposes_;
  std::map<std::pair<ConstantAtom, ConstantAtom>, int> order_;
  std::set<std::pair<Purpose, size_t>> completed_;
};

}  // namespace elsat::folp
