// Makes one logic of procedures that are each sound, but may be incomplete.
//
// A hierarchy is transitive, so it shows A ⊑ C where one procedure finds A ⊑ B and another B ⊑ C,
// or where some rules find both and cannot chain them. Then every other task must find A ⊑ C too.
#pragma once

#include "elsat/rules/interface/tabled_logic.h"

namespace elsat {

struct ClosureParts {
  // It gives the abilities, the gaps, the proofs and the witnesses.
  std::unique_ptr<TabledLogic> main;
  // Whether it is known to be complete where it has no gaps. There it is asked alone.
  bool trusted = false;
  // A cheap logic that is asked as well, or null.
  LogicFactory make_helper;
};

// The logic in which C ⊑ D if some part finds X ⊑ D for C or for a named class X over C. The named
// classes over C are those that the parts and the told inclusions lead to, step by step.
std::unique_ptr<Logic> Close(const LogicInput& input, ClosureParts parts);

}  // namespace elsat
