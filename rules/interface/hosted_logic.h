// Makes a logic of a solver: a rule file, a plugin, or a rule system that is built in.
#pragma once

#include <memory>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

Abilities AbilitiesOf(const Solver& solver);
std::unique_ptr<Logic> HostLogic(Solver solver, const LogicInput& input);

}  // namespace elsat
