// The inclusions between class names that axioms state.
#pragma once

#include <span>

#include "elsat/base/rows.h"
#include "elsat/ontology/analysis/signature.h"

namespace elsat {

// For each class, by SubClassOf and EquivalentClasses.
Rows<ClassId> ToldParents(const Ontology& ontology, const Signature& signature,
                          std::span<const AxiomId> axioms);

}  // namespace elsat
