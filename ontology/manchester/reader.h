// Reads a document in Manchester syntax.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

// Reads the header and the names of the frames. The completion reads the frames.
Completion ReadManchester(Reading& reading);

}  // namespace elsat
