// OBO's macros: shortcut relations that stand for longer OWL, and xrefs that stand for axioms.
#pragma once

#include "elsat/ontology/load.h"

namespace elsat {

// Follows sections 4.4.2 and 7 of "OBO Flat File Format 1.4 Syntax and Semantics". The macros are
// annotations by now, so those of any file apply, in whatever syntax it was. An axiom that a macro
// gives has the place of the clause that it was applied to.
void ExpandOboMacros(Ontology& ontology, const LoadOptions& options);

}  // namespace elsat
