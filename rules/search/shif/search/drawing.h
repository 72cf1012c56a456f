// Spells out a run of the search as a witness.
#pragma once

#include <map>
#include <span>

#include "elsat/ontology/names.h"
#include "elsat/rules/interface/witness.h"
#include "elsat/rules/search/shif/search/search.h"

namespace elsat::shif {

// `roots` holds the states of all the individuals, and of an unnamed root if there is one.
Witness DrawRun(const Search& search, Knowledge& knowledge, std::span<const StateId> roots,
                const std::map<Neighbour, StateId>& individuals, const Terms& terms,
                const Names& names);

}  // namespace elsat::shif
