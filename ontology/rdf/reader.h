// Reads RDF documents. Both syntaxes give a graph, and one mapping turns that into axioms.
#pragma once

#include <memory>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/rdf/graph.h"

namespace elsat {

inline constexpr size_t kRdfXmlChunkBytes = size_t{1} << 18;

// These read the triples, the header and the declarations. The completion makes the axioms.
Completion ReadRdfXml(Reading& reading);
Completion ReadTurtle(Reading& reading);  // and N-Triples

Completion MapGraph(std::unique_ptr<RdfGraph> graph, Reading& reading);

}  // namespace elsat
