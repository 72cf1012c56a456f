// The logics for ontologies that are built in.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "elsat/rules/logic.h"

namespace elsat {

struct LogicEntry {
  std::string_view name;
  std::string_view summary;
  std::unique_ptr<Logic> (*make)(const LogicInput& input);
};

std::span<const LogicEntry> Logics();

// Throws Error, with the names that there are.
const LogicEntry& LogicNamed(std::string_view name);

}  // namespace elsat
