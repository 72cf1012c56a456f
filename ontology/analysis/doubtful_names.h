// Names that logical axioms should not use: obsolete ones, and those that nothing defines.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/names.h"

namespace elsat {

// The annotation properties that mark what is obsolete, and name what replaces it.
std::vector<std::string> ObsolescenceProperties();

// One warning for each such name, at the first of these axioms that uses it. A name is defined by
// a label, or by a declaration unless nearly all others have labels. Where few names are declared
// or labelled, the author evidently does without, and none counts as undefined.
std::vector<Warning> DoubtfulNames(const Ontology& ontology, const Names& names,
                                   std::span<const AxiomId> axioms);

}  // namespace elsat
