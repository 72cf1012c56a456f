// Runs of a derivation automaton, arranged for reading.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/engine/derivations.h"
#include "elsat/reasoner/explain/weighing.h"

namespace elsat {

struct ProofStep {
  std::string conclusion;
  std::string rule;
  std::string reason;              // the rule's description
  std::vector<uint32_t> premises;  // earlier steps
  AxiomSet axioms;
  std::optional<double> weight;  // in a best proof, that of this step with all that it rests on
};

// The proof with the fewest steps that are not bookkeeping, without those that are. The goal is
// last. Empty if the goal does not follow.
std::vector<ProofStep> SmallestProof(const Derivations& derivations);

// The same for a proof with the least cost or the greatest confidence, and the fewest steps among
// those. A step lists a premise or an axiom as often as it uses it.
std::vector<ProofStep> BestProof(const Derivations& derivations, const Weighing& weighing);

struct OutlineEntry {
  AxiomId axiom;
  uint32_t depth = 0;
};

// The axioms of a justification in the order of a proof, each nested below the one that it builds
// on. For a subsumption, that leads from the subclass to the superclass.
using Outline = std::vector<OutlineEntry>;

Outline OutlineOf(const TreeAutomaton& automaton, const AxiomSet& justification);

}  // namespace elsat
