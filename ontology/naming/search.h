// Finds entities by a part of their label, synonym or id.
#pragma once

#include <string_view>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/ontology/naming/wordings.h"

namespace elsat {

struct SearchMatch {
  TermId entity;
  Wording wording;  // the one that fits best
};

// Letter case does not matter. Best is the whole text, then one that starts with it, one with all
// its words or their starts, and one that merely contains it. Among equals a label comes before a
// synonym, and a shorter text first. What is deprecated comes last, unless it is the whole text.
std::vector<SearchMatch> Search(const Ontology& ontology, const Names& names,
                                std::string_view text);

}  // namespace elsat
