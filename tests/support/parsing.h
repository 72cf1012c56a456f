// Lets a test state its input as a few axioms in functional syntax.
#pragma once

#include <string>
#include <vector>

#include "elsat/ontology/load.h"
#include "support/random_ontology.h"

namespace elsat {

// The axioms begin on line 2. The prefixes :, owl:, rdfs: and xsd: are declared.
inline std::string DocumentOf(const std::string& axioms) {
  return RandomOntology(0, {.classes = 0}).Document({axioms});
}

inline Ontology OntologyOf(const std::string& axioms) { return ParseOntology(DocumentOf(axioms)); }

// An axiom in the ontology's table that is not one of its axioms.
inline TermId AxiomIn(Ontology& ontology, const std::string& axiom) {
  return LoadAxioms(Source::FromBytes(DocumentOf(axiom), "question"), ontology).at(0).term;
}

inline TermId ExpressionIn(Ontology& ontology, const std::string& expression) {
  const TermId axiom = AxiomIn(ontology, "SubClassOf(" + expression + " owl:Thing)");
  return ontology.terms().operand(axiom, 0);
}

}  // namespace elsat
