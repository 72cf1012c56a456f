// The steps that make a release of an edit file. Each changes the axioms that are to be written.
//
// They give what ROBOT's commands of the same names give (Jackson et al., "ROBOT: A Tool for
// Automating Ontology Workflows"), except where that does not follow, or loses a consequence.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/write.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

using Draft = std::vector<AnnotatedAxiom>;

// States each direct edge between named classes that the ontology does not, but none to owl:Thing.
// Drops the edges without annotations that are not direct. `marks` are the annotations of what is
// new, or none. The ontology must pass Check, or its unsatisfiable classes get no edges.
void AssertDirectEdges(Reasoner& reasoner, TermId marks, Draft& draft);

// Gives each class that the draft describes its direct parents among the classes and the
// restrictions "property some class".
void Materialize(Reasoner& reasoner, std::span<const TermId> properties, TermId marks,
                 Draft& draft);

// States the named and existential conjuncts of each class's definitions, and with `superclasses`
// of its superclasses, as axioms of their own.
void Relax(Terms& terms, bool superclasses, Draft& draft);

// Drops each SubClassOf axiom that follows from a narrower one by the SubClassOf axioms and the
// characteristics of properties alone; with `subproperties`, by those and chains too. The draft
// stays equivalent to what it was. The `imported` axioms count, but are not changed.
void Reduce(const Ontology& ontology, const ReasonerOptions& options,
            std::span<const TermId> imported, bool subproperties, Draft& draft);

// Keeps the axioms that are about an entity whose IRI has one of the prefixes.
void KeepBase(const Terms& terms, std::span<const std::string> prefixes, Draft& draft);

}  // namespace elsat
