// Answers the reasoner's questions with a solver for ontologies.
#pragma once

#include <memory>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

std::unique_ptr<Logic> HostLogic(Solver solver, const LogicInput& input);

}  // namespace elsat
