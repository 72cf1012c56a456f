// Writes the assertions that a rule system derives.
#pragma once

#include "elsat/base/workers.h"
#include "elsat/ontology/write.h"
#include "elsat/reports/format.h"
#include "elsat/rules/interface/listing.h"

namespace elsat {

// As text in the predicate's wording, as TSV, or as JSON.
void WriteListing(const Listing& listing, Style style, const Workers& workers, TextSink sink);

}  // namespace elsat
