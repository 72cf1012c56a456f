// Reads RF2, the release format of SNOMED CT.
#pragma once

#include <vector>

#include "elsat/ontology/io/reading.h"

namespace elsat {

// Each table that is used becomes a document, those with axioms first. The completion declares and
// labels the concepts that any file has mentioned by then. `aside` is as for a Reading.
Completion ReadRf2(std::vector<Source> tables, bool has_stated_relationships, Ontology& ontology,
                   const LoadOptions& options, std::vector<StatedAxiom>* aside);

}  // namespace elsat
