// Breadth-first search in a graph that is given by a function.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstddef>
#include <functional>
#include <vector>

namespace elsat {

// The nodes `from`, and then all that they lead to, each once. `edges_of` gives a range for a node,
// and `target` the node at the end of an edge.
template <typename Node, typename Edges, typename Target = std::identity>
std::vector<Node> Reachable(std::vector<Node> from, Edges edges_of, Target target = {}) {
  absl::flat_hash_set<Node> seen;
  std::erase_if(from, [&](Node node) { return !seen.insert(node).second; });
  for (size_t next = 0; next < from.size(); ++next) {
    for (const auto& edge : edges_of(from[next])) {
      const Node node = std::invoke(target, edge);
      if (seen.insert(node).second) from.push_back(node);
    }
  }
  return from;
}

}  // namespace elsat
