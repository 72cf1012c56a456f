// Keys, which make named individuals the same that agree in some values.
#pragma once

#include "elsat/rules/search/sroiq/world/world.h"

namespace elsat::sroiq {

// Looks at a world that is otherwise a model. Returns whether it obeys the keys, or else adds
// facts.
bool ApplyKeys(Knowledge& knowledge, World& world, const Cancellation& cancellation);

}  // namespace elsat::sroiq
