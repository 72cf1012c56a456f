// Hands a file to the reader of its syntax.
#pragma once

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/io/syntax.h"

namespace elsat {

// Reads at least the header, with the imports. The rest may wait for the completion. An RF2 table
// is not read by itself, but as a part of its release.
Completion StartReading(Reading& reading, Syntax syntax);

}  // namespace elsat
