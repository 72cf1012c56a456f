// Whether the contexts that a saturation has left, unravelled along their links, are a model.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "elsat/rules/calculi/horn/context.h"

namespace elsat::horn {

enum class Flaw : uint8_t {
  kNone,
  kHints,   // a successor lacks some, and that is all
  kBeyond,  // there is an open choice, an individual, or a count that may not add up
};

// By context: the worst flaw among all that it leads to. kBeyond for those that no root leads to.
std::vector<Flaw> FindFlaws(const Index& index, absl::FunctionRef<const Context*(ContextId)> find,
                            std::span<const ContextId> roots, const Cancellation& cancellation);

}  // namespace elsat::horn
