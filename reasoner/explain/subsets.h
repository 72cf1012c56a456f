// Reasoning with some of the axioms: how any logic is explained where it records no proofs.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "elsat/ontology/analysis/module.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

// Each call makes the reasoner's logic anew, for the axioms that it is given. The reasoner outlives
// this and what it returns, and no other thread may use it meanwhile.
class Subsets {
 public:
  // Throws Error for a logic without classes.
  explicit Subsets(Reasoner& reasoner);

  const Modules& modules();

  std::vector<bool> Entails(const AxiomSet& axioms, std::span<const Inclusion> goals) const;
  // Whether the logic has no gaps in them.
  bool Covers(const AxiomSet& axioms) const;
  // As Logic::Record.
  std::optional<Derivations> Record(const AxiomSet& axioms, std::span<const Inclusion> goals) const;

  // Whether all of the goals follow. Its axioms are their module.
  Oracle OracleFor(const std::vector<Inclusion>& goals);

  // The proofs of a goal from one of its justifications. Where the logic has none, or without
  // `at_any_cost` none that are quick to record, there is one step that cites all of it.
  Derivations ProofsFrom(const AxiomSet& justification, Inclusion goal, bool at_any_cost) const;
  // Those of all justifications. It lacks only proofs that use more axioms than they need.
  Derivations Derive(std::span<const Inclusion> goals);

 private:
  struct Part;

  std::shared_ptr<Part> Open(const AxiomSet& axioms, std::span<const Inclusion> goals) const;

  Reasoner& reasoner_;
  const LogicInput& input_;
  AxiomSet property_axioms_;
  std::optional<Modules> modules_;
};

// The classes and expressions in some goals.
std::vector<TermId> TermsOf(std::span<const Inclusion> goals);

}  // namespace elsat
