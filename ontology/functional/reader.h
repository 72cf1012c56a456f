// Reads a document in OWL 2 functional syntax, in parallel.
#pragma once

#include <cstddef>

#include "elsat/ontology/io/reading.h"

namespace elsat {

// The axioms are parsed in chunks of this size, whatever the number of threads.
inline constexpr size_t kFunctionalChunkBytes = size_t{1} << 17;

void ReadFunctional(Reading& reading);

// Reads what OBO's owl-axioms holds on `line`: a document, or bare axioms with the prefixes that
// OBO 1.4 gives them. It adds the axioms and imports, but no prefixes.
void ReadEmbeddedFunctional(Reading& reading, std::string_view document, uint32_t line);

}  // namespace elsat
