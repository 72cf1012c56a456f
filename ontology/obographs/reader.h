// Reads OBO Graphs, the JSON in which the OBO Foundry's ontologies are released.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

// All graphs are one ontology, with the header of the first. The edges wait for the completion.
Completion ReadOboGraphs(Reading& reading);

}  // namespace elsat
