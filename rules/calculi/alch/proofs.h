// The derivations of subsumptions in ALCH.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "elsat/rules/calculi/alch/index.h"

namespace elsat::alch {

// An inclusion, and the core C ⊓ ¬D that is empty if it holds. That is null if it is known not to.
struct Goal {
  Inclusion inclusion;
  const Core* counterexample;
};

// `roots` are the cores that may be clashes. The derivations share the index. There are none if
// they would take more than `budget` inferences with disjunctions or combined fillers: without
// subsumption, a few unions can multiply into millions of clauses.
std::optional<Derivations> Prove(const LogicInput& input, const std::shared_ptr<const Index>& index,
                                 std::span<const Goal> goals, std::span<const Core* const> roots,
                                 size_t budget);

}  // namespace elsat::alch
