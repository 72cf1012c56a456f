// Axioms that a user types, over the names and the prefixes of a loaded ontology.
#pragma once

#include <string_view>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/ontology/write.h"

namespace elsat {

// The text is in functional syntax, or holds frames of Manchester syntax, or is one axiom as
// Names::Render shows it: "'cell death' SubClassOf part_of some cell". An IRI, a CURIE or an OBO id
// may be a new name, and any other name must be known. An anonymous individual is one of the first
// document. The terms go to the ontology's table, but no axiom is added. There is at least one.
std::vector<AnnotatedAxiom> ParseAxioms(std::string_view text, Ontology& ontology,
                                        const Names& names);

}  // namespace elsat
