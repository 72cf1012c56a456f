// Reads a knowledge base in KRSS, the Lisp syntax of the DL'98 benchmarks.
#pragma once

#include "elsat/ontology/io/reading.h"

namespace elsat {

// A name is its own IRI, in upper case unless it stands between bars.
void ReadKrss(Reading& reading);

}  // namespace elsat
