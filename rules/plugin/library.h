// Loads a plugin library.
#pragma once

#include <string>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

// Loads just that file, without searching for it, and keeps it for the life of the process. What
// fails in the plugin, now or later, is thrown as an Error that names it.
FullSolver LoadPlugin(const std::string& path);

}  // namespace elsat
