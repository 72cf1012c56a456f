// The axioms that can matter to a goal, by syntactic locality (Cuenca Grau, Horrocks, Kazakov and
// Sattler, "Modular Reuse of Ontologies: Theory and Practice").
//
// An axiom is local if it holds once all the names outside a signature are read as empty, or all as
// full. What is not local is in the module and adds to the signature. A module holds every
// justification of the goal.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "elsat/rules/logic.h"

namespace elsat {

// Indexes the axioms once, so that a module takes time in proportion to its own size.
class Modules {
 public:
  // Each module is ascending.
  explicit Modules(const LogicInput& input) : Modules(input, input.axioms, /*full=*/false) {}

  std::vector<AxiomId> Of(Inclusion goal) const;

 private:
  Modules(const LogicInput& input, std::span<const AxiomId> axioms, bool full);

  std::vector<AxiomId> Extract(Inclusion goal) const;

  const LogicInput input_;
  const Ontology& ontology_ = input_.ontology;
  const bool full_;  // how the names outside are read
  absl::flat_hash_map<TermId, std::vector<AxiomId>> users_;
  std::vector<AxiomId> never_local_;
};

}  // namespace elsat
