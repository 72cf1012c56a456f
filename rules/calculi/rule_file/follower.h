// Lets a rule file follow the edits of its input.
#pragma once

#include <memory>

#include "elsat/rules/calculi/rule_file/program.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat::rule_file {

// Null for rules that may go on without end after a clash, where a fresh run stops.
std::unique_ptr<Follower> MakeFollower(const std::shared_ptr<const Program>& program);

}  // namespace elsat::rule_file
