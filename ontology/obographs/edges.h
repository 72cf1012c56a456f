// The axiom that an edge of OBO Graphs stands for.
#pragma once

#include <string>

#include "elsat/ontology/terms.h"

namespace elsat {

// An edge says little by itself: what its ends and its predicate are declared to be decides.
struct GraphEdge {
  // The IRI of a predicate that has a word of its own, such as "is_a"; else empty.
  static std::string IriOfWord(const std::string& word);

  // Makes known what the predicate alone tells of the subject. Call it on all edges first.
  void Declare(Terms& terms) const;
  // None for a word of OWL or RDF that says nothing between two such nodes.
  TermId Axiom(Terms& terms) const;

  // Each is an Iri.
  TermId subject;
  TermId predicate;
  TermId object;
};

}  // namespace elsat
