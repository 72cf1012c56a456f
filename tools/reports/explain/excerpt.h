// Some axioms of an ontology as an ontology of their own.
#pragma once

#include <span>

#include "elsat/ontology/ontology.h"

namespace elsat {

// The axioms keep their annotations. The entities in them and in `also` are declared and labelled.
Ontology Excerpt(const Ontology& source, std::span<const AxiomId> axioms,
                 std::span<const TermId> also = {});

}  // namespace elsat
