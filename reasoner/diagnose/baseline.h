// What an ontology has in common with its last good release.
#pragma once

#include "elsat/reasoner/diagnose/symptoms.h"

namespace elsat {

struct Inheritance {
  AxiomSet axioms;      // that the baseline holds too
  SymptomSet symptoms;  // that it has too, by the same logic
};

Inheritance CompareWith(Ontology& baseline, Reasoner& reasoner, std::span<const Symptom> symptoms);

// The axioms that the other ontology holds too. That one gains terms.
AxiomSet SharedAxioms(const LogicInput& input, Ontology& other);

}  // namespace elsat
