// The gate before a release: finds what no ontology should entail, with the reason for each.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

struct CheckResult {
  std::vector<Failure> failures;
  std::map<AxiomId, AxiomText> axioms;  // of the causes and the suspects
  bool roots_exact = true;              // else an heir may also have a fault of its own
  std::vector<Suspect> suspects;        // as in a Diagnosis
  Blame blame;
};

struct CheckOptions {
  // Whether classes may be equivalent though no EquivalentClasses axioms join their names.
  bool allow_equivalent = false;
  // As for a diagnosis.
  bool all_roots = true;
  AxiomSet trusted;
  Ontology* baseline = nullptr;
};

// One for the roots of each cause, one for what was not traced, and one for each equivalence.
std::vector<Failure> FailuresOf(const Diagnosis& diagnosis);

// An inconsistent ontology has that one failure. Throws Undecided if it is cancelled.
CheckResult Check(Reasoner& reasoner, const Names& names, const CheckOptions& options = {});

}  // namespace elsat
