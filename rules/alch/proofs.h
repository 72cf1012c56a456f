// The derivations of subsumptions in ALCH, and their words.
#pragma once

#include <memory>
#include <span>

#include "elsat/rules/alch/index.h"

namespace elsat::alch {

// An inclusion, and the core C ⊓ ¬D that is empty if it holds. That is null if it is known not to.
struct Goal {
  Inclusion inclusion;
  const Core* counterexample;
};

// `roots` are the cores that may be clashes. The derivations share the index.
Derivations Prove(const LogicInput& input, const std::shared_ptr<const Index>& index,
                  std::span<const Goal> goals, std::span<const Core* const> roots);

}  // namespace elsat::alch
