// The subsumptions between named classes that one version of an ontology has and another lacks.
#pragma once

#include <span>
#include <vector>

#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

// In the terms of the version that has them.
struct Surplus {
  // None has owl:Thing as its superclass. An unsatisfiable class has only owl:Nothing, and an
  // inconsistency is the one inclusion of owl:Thing in that.
  std::vector<Inclusion> all;
  // Those that are edges or equivalences of the hierarchy, and the topmost classes that are
  // unsatisfiable. The rest follow. What is least expected comes first: the unsatisfiable classes,
  // then what no axiom states, then what is about classes that both versions have.
  std::vector<Inclusion> direct;
};

// Its cost beyond the two classifications grows with the classes below a change.
Surplus SurplusOf(Reasoner& one, Reasoner& other);

// For each inclusion, a minimal set of the axioms that the other version lacks, from which it
// follows with some that both have. For an unsatisfiable class there are none, since that is the
// job of Check with a baseline. The other version gains terms.
std::vector<AxiomSet> CausesOf(std::span<const Inclusion> surplus, Reasoner& one, Ontology& other);

// For each inclusion that the logic of `other` misses in the same ontology, a minimal set of axioms
// beyond that logic from which it follows with some within. If no axiom is beyond it by itself, a
// whole justification.
std::vector<AxiomSet> NeedsOf(std::span<const Inclusion> missed, Reasoner& one, Reasoner& other);

}  // namespace elsat
