// A part of an ontology that keeps all that follows about some entities.
#pragma once

#include <span>

#include "elsat/ontology/analysis/module.h"
#include "elsat/reasoner/release/release.h"

namespace elsat {

// Keeps the locality-based module of the seeds, and for its entities their declarations and
// annotations, and what says that individuals are the same or different.
void KeepModule(const Ontology& ontology, std::span<const TermId> seeds, Modules::Method method,
                const Cancellation& cancellation, Draft& draft);

}  // namespace elsat
