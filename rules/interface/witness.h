// A finite graph that unravels to a model, as plain values that know no logic.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace elsat {

// The model has one element for each root, and below each element a copy of each of its children.
// So a cycle of edges to children stands for an infinite branch. An edge to a root makes no copy.
struct Witness {
  struct Fact {
    std::string predicate;
    std::string support;   // the rule that derives it, in a logic where one must
    bool inverse = false;  // on an edge: it holds from the target to the source
  };
  struct Edge {
    size_t target = 0;
    std::vector<Fact> facts;
  };
  struct Node {
    std::vector<std::string> names;  // of individuals or constants
    bool root = false;
    std::vector<Fact> facts;
    std::vector<Edge> edges;
  };

  std::vector<Node> nodes;  // the first is the one that was asked for
  std::string note;         // what else a reader needs in order to get the model
};

}  // namespace elsat
