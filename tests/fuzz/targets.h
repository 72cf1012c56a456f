// One entry point for each parser. Any bytes must give an answer or an Error, and nothing else.
#pragma once

#include <string_view>
#include <vector>

namespace elsat {

struct FuzzTarget {
  std::string_view name;  // also that of its folder in inputs/
  void (*run)(std::string_view bytes);
};

const std::vector<FuzzTarget>& FuzzTargets();

}  // namespace elsat
