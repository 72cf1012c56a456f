// What a logic offers in the place of derivations, if it decides by searching for a tree model.
#pragma once

#include <optional>

#include "elsat/automata/export.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/ontology/names.h"
#include "elsat/rules/interface/logic.h"
#include "elsat/rules/interface/witness.h"

namespace elsat {

// An inconsistency is the goal owl:Thing ⊑ owl:Nothing.
class TreeLogic : public Logic {
 public:
  TreeLogic* AsTreeLogic() final { return this; }

  Derivations Derive(std::span<const Inclusion>) final { throw NoDerivations(); }
  Derivations DeriveClash() final { throw NoDerivations(); }
  static Error NoDerivations() {
    return Error(
        "this logic searches for a model, so it has no derivation tree to show as a proof; "
        "--logic alch has one");
  }

  // It refers to this logic.
  virtual Oracle OracleFor(Inclusion goal) = 0;
  // An automaton whose behaviour is the weight of the goal, if the logic has one at hand.
  virtual std::optional<TreeAutomaton> RefutationsOf(Inclusion) { return std::nullopt; }
  // The explicit looping automaton of the goal, without the texts of its axioms. Throws Error if
  // the goal may depend on what that cannot express, and Undecided if it would be too large.
  virtual LabelledAutomaton LoopingAutomatonOf(Inclusion goal, const Names& names) = 0;
  // For a satisfiable expression.
  virtual Witness WitnessOf(TermId expression, const Names& names) = 0;
};

}  // namespace elsat
