// What is left of a classification that a limit has stopped.
#pragma once

#include <memory>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat {

struct PartialResult {
  // Its hierarchy and its types are what was proved. It is for Classify and Realize alone.
  std::unique_ptr<Reasoner> proved;
  // The classes, and then the individuals, that may be under more than that says.
  std::vector<TermId> open;
};

// For a reasoner whose cancellation has made Classify throw. It may try a cheaper logic, until the
// `patience` is cancelled too.
PartialResult Salvage(Reasoner& stopped, const Cancellation& patience);

}  // namespace elsat
