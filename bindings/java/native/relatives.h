// Reads a taxonomy as the OWL API does: the bottom node lies under each leaf.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat::java {

// As in Native.java.
enum class Direction : int32_t { kAbove, kBelow, kSame };

// The place of a node. No node stands for a name that no axiom has.
Placement PlaceOfNode(const Taxonomy& taxonomy, NodeId node);

// Those strictly above or below the place, or the one at it if there is one.
std::vector<NodeId> RelativesOf(const Taxonomy& taxonomy, const Placement& place,
                                Direction direction, bool direct);

}  // namespace elsat::java
