// The axioms that can matter to a goal, by syntactic locality (Cuenca Grau, Horrocks, Kazakov and
// Sattler, "Modular Reuse of Ontologies: Theory and Practice").
//
// An axiom is local if it holds once all the names outside a signature are read as empty, or all as
// full. What is not local is in the module and adds to the signature. A module holds every
// justification of the goal.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/logic.h"

namespace elsat {

// Ascending, like `axioms`.
std::vector<AxiomId> ModuleOf(const Ontology& ontology, std::span<const AxiomId> axioms,
                              Inclusion goal);

}  // namespace elsat
