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

#include "elsat/base/cancellation.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

// Indexes the axioms once, so that a module takes time in proportion to its own size.
class Modules {
 public:
  // The names outside are read as empty, as full, or each way in turn until nothing changes.
  enum class Method : uint8_t { kBottom, kTop, kStar };

  Modules(const Ontology& ontology, std::span<const AxiomId> axioms, Cancellation cancellation)
      : Modules(ontology, axioms, std::move(cancellation), /*full=*/false) {}

  // One module, ascending.
  static std::vector<AxiomId> Extract(const Ontology& ontology, std::span<const AxiomId> axioms,
                                      std::span<const TermId> seeds, Method method,
                                      const Cancellation& cancellation);

  // The star module for the names in these terms, ascending.
  std::vector<AxiomId> Of(std::span<const TermId> seeds) const;
  // The first axioms of the module for which the names outside are empty, the nearest to the seeds
  // first, where an existential restriction counts as a step and an inclusion does not. It is that
  // of the ontology without the `absent` axioms, which are ascending.
  std::vector<AxiomId> Around(std::span<const TermId> seeds, std::span<const AxiomId> absent = {},
                              size_t limit = SIZE_MAX) const;

 private:
  Modules(const Ontology& ontology, std::span<const AxiomId> axioms, Cancellation cancellation,
          bool full);

  const Ontology& ontology_;
  const Cancellation cancellation_;
  const bool full_;  // how the names outside are read
  absl::flat_hash_map<TermId, std::vector<AxiomId>> users_;
  std::vector<AxiomId> never_local_;
};

}  // namespace elsat
