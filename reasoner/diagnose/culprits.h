// The likeliest mistakes: a cheap set of axioms without which no goal of an automaton follows.
#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <vector>

#include "elsat/reasoner/diagnose/faults.h"

namespace elsat {

struct Culprits {
  // A minimal cure, the likeliest first, but for goals that need no axiom.
  std::vector<AxiomId> chosen;
  // Those and all others that end some goal alone, the likeliest first.
  std::vector<Suspect> suspects;
};

// A goal that only inherits a fault is no evidence of its own. So this takes the axiom that ends
// most roots for its cost, and goes on with the goals that remain. `before` breaks ties.
Culprits FindCulprits(const TreeAutomaton& automaton, const std::vector<bool>& roots,
                      absl::FunctionRef<double(AxiomId)> cost,
                      absl::FunctionRef<bool(AxiomId, AxiomId)> before,
                      const Cancellation& cancellation);

// For each goal, the axioms that all of its proofs from the present ones need, or no value if there
// is no such proof.
std::vector<std::optional<AxiomSet>> NeededAxioms(const TreeAutomaton& automaton,
                                                  absl::FunctionRef<bool(AxiomId)> present,
                                                  const Cancellation& cancellation);

// As FindCure, where these are blamed first.
AxiomSet CureStartingWith(std::vector<AxiomId> blamed, const TreeAutomaton& automaton,
                          const Cancellation& cancellation);

}  // namespace elsat
