// The terms of an RF2 release, as labels and synonyms.
#pragma once

#include <memory>
#include <vector>

#include "elsat/ontology/rf2/concepts.h"

namespace elsat {

// A concept's rdfs:label is its preferred term in the language of the options, by default US
// English. Its other terms, the full name among them, are each a skos:altLabel.
void LabelRf2Concepts(const Rf2Concepts& concepts,
                      std::vector<std::unique_ptr<Reading>> descriptions,
                      std::vector<std::unique_ptr<Reading>> languages, const Workers& workers);

}  // namespace elsat
