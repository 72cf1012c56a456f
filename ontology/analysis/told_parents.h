// The inclusions between class names that axioms state.
#pragma once

#include <span>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/ontology/analysis/signature.h"

namespace elsat {

// For each class, by SubClassOf and EquivalentClasses.
Rows<ClassId> ToldParents(const Ontology& ontology, const Signature& signature,
                          std::span<const AxiomId> axioms);

// All classes, depth first along one told parent of each, which may be a conjunct. Neighbours in
// this order have most of their superclasses in common, so work on them shares the cache.
std::vector<ClassId> ClassesDepthFirst(const Ontology& ontology, const Signature& signature,
                                       std::span<const AxiomId> axioms);

}  // namespace elsat
