// Reads a document in OBO 1.2 or 1.4, in parallel.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

// The frames are translated in batches of this size, whatever the number of threads.
inline constexpr size_t kOboFramesPerBatch = 256;

// The completion, if there is one, reads the frames.
Completion ReadObo(Reading& reading);

}  // namespace elsat
