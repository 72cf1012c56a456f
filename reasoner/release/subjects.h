// What an axiom is about.
#pragma once

#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

// The entities or IRIs in whose frames an editor shows it. For an axiom that is in none, all
// entities of its subject.
std::vector<TermId> SubjectsOf(const Terms& terms, TermId axiom);

}  // namespace elsat
