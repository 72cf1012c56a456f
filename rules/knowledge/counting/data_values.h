// Finds the data values that a label asks for.
#pragma once

#include <span>
#include <vector>

#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::sroiq {

// So many different values from a set, each by all of the roles.
struct ValueBatch {
  std::vector<Role> roles;
  ValueSet among;
  uint64_t size;
};

struct ValuePlan {
  std::vector<ValueBatch> batches;
  std::vector<Concept> conflict;  // if there are no such values: restrictions that cannot all hold
};

// The restrictions of data properties in a label.
std::vector<Concept> DataRestrictions(Knowledge& knowledge, std::span<const Concept> label);

ValuePlan PlanValues(Knowledge& knowledge, std::span<const Concept> restrictions,
                     const Cancellation& cancellation);

}  // namespace elsat::sroiq
