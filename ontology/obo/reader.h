// Reads a document in OBO 1.2 or 1.4, in parallel.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

void ReadObo(Reading& reading);

}  // namespace elsat
