// The strongly connected components of a graph.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/rows.h"

namespace elsat {

// The components that the roots reach, each after all that it leads to. The nodes of each are in
// depth-first postorder. A root may be none.
//
// This is Tarjan's algorithm, with a node stacked when it is left instead of when it is entered.
template <typename Node>
Rows<Node> StrongComponents(const Rows<Node>& successors, std::span<const Node> roots) {
  struct Visit {
    Node node;
    uint32_t number;
    size_t left_before;
    size_t next_successor = 0;
  };
  constexpr uint32_t kNotEntered = UINT32_MAX;
  constexpr uint32_t kPlaced = kNotEntered - 1;
  std::vector<uint32_t> low(successors.size(), kNotEntered);
  std::vector<Visit> path;
  std::vector<Node> left;
  Rows<Node> components;
  uint32_t entered = 0;
  const auto enter = [&](Node node) {
    low[node.index()] = entered;
    path.push_back({node, entered++, left.size()});
  };

  for (const Node root : roots) {
    if (root && low[root.index()] == kNotEntered) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      const uint32_t node = visit.node.index();
      if (visit.next_successor < successors[node].size()) {
        const Node successor = successors[node][visit.next_successor];
        if (low[successor.index()] == kNotEntered) {
          enter(successor);
        } else {
          low[node] = std::min(low[node], low[successor.index()]);
          ++visit.next_successor;
        }
        continue;
      }
      left.push_back(visit.node);
      if (low[node] == visit.number) {
        const auto members = std::span(left).subspan(visit.left_before);
        for (const Node member : members) low[member.index()] = kPlaced;
        components.Add(members);
        left.resize(visit.left_before);
      }
      path.pop_back();
    }
  }
  return components;
}

}  // namespace elsat
