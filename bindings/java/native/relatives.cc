#include "relatives.h"

namespace elsat::java {

Placement PlaceOfNode(const Taxonomy& taxonomy, NodeId node) {
  if (!node) return {.parents = {Taxonomy::kTop}};
  const std::span<const NodeId> parents = taxonomy.parents(node);
  const std::span<const NodeId> children = taxonomy.children(node);
  return {node, {parents.begin(), parents.end()}, {children.begin(), children.end()}};
}

std::vector<NodeId> RelativesOf(const Taxonomy& taxonomy, const Placement& place,
                                Direction direction, bool direct) {
  std::vector<NodeId> nodes;
  if (direction == Direction::kSame) {
    if (place.equivalent) nodes.push_back(place.equivalent);
  } else if (place.equivalent == Taxonomy::kBottom) {
    if (direction == Direction::kBelow) return nodes;
    nodes = taxonomy.Downwards({&Taxonomy::kTop, 1});
    if (direct) std::erase_if(nodes, [&](NodeId node) { return !taxonomy.children(node).empty(); });
  } else if (direction == Direction::kAbove) {
    nodes = direct ? place.parents : taxonomy.Upwards(place.parents);
  } else {
    nodes = direct ? place.children : taxonomy.Downwards(place.children);
    if (!direct || nodes.empty()) nodes.push_back(Taxonomy::kBottom);
  }
  return nodes;
}

}  // namespace elsat::java
