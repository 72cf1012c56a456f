// The gate before a release: finds what no ontology should entail, with the reason for each.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

struct Failure {
  enum class Kind : uint8_t { kInconsistent, kUnsatisfiable, kEquivalent };

  Kind kind = Kind::kInconsistent;
  std::vector<Subject> subjects;  // the roots that share this fault, or the two equivalent classes
  std::vector<Subject> heirs;     // what is unsatisfiable because they are
  Outline cause;
};

struct CheckResult {
  std::vector<Failure> failures;
  std::map<AxiomId, AxiomText> axioms;  // of the causes
  bool roots_exact = true;              // else an heir may also have a fault of its own
};

struct CheckOptions {
  // Whether classes may be equivalent though no EquivalentClasses axioms join their names.
  bool allow_equivalent = false;
};

// An inconsistent ontology has that one failure. Throws Undecided if it is cancelled.
CheckResult Check(Reasoner& reasoner, const Names& names, const CheckOptions& options = {});

}  // namespace elsat
