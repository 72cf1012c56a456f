// Makes a logic of a solver: a rule file, a plugin, or a rule system that is built in.
#pragma once

#include <memory>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

Abilities AbilitiesOf(const FullSolver& solver);
std::unique_ptr<Logic> HostLogic(FullSolver solver, const LogicInput& input);

}  // namespace elsat
