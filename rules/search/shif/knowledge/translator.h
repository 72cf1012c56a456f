// From class expressions to concepts.
//
// What SHIF cannot say becomes a name that stands for just that expression, which is sound.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <utility>
#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/ontology/ontology.h"
#include "elsat/rules/search/shif/knowledge/concepts.h"

namespace elsat::shif {

class Translator {
 public:
  // `whole` says which roles are simple enough to be counted.
  Translator(const Terms& terms, Concepts& concepts, RoleHierarchy& roles,
             const RoleHierarchy& whole)
      : terms_(terms), concepts_(concepts), roles_(roles), whole_(whole) {}

  // An individual is the class of itself alone.
  Concept Translate(TermId expression);
  std::vector<Concept> Translate(std::span<const TermId> expressions);

  // Lets some defined classes stand for their definitions: those that are no subclass in another
  // axiom, and whose recognition would take a case split at every element. To be called first.
  void Unfold(const Ontology& ontology, std::span<const AxiomId> axioms);
  const std::vector<std::pair<TermId, Concept>>& unfolded() const { return unfolded_; }

  // Those that were translated so far.
  const std::vector<Neighbour>& individuals() const { return individuals_; }

 private:
  Concept Compose(TermId expression);
  Concept Count(TermId expression);
  Concept Opaque(TermId expression) { return concepts_.Name(expression.index()); }

  const Terms& terms_;
  Concepts& concepts_;
  RoleHierarchy& roles_;
  const RoleHierarchy& whole_;
  absl::flat_hash_map<TermId, Concept> done_ = {{kThing, kTop}, {kNothing, kBottom}};
  std::vector<std::pair<TermId, Concept>> unfolded_;
  std::vector<Neighbour> individuals_;
};

}  // namespace elsat::shif
