// An open answer set, as a finite graph that unravels to a forest.
#pragma once

#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/rules/interface/witness.h"
#include "elsat/rules/search/folp/program.h"

namespace elsat::folp {

// Each edge to a node that is no root leads to a copy of its own.
struct AnswerSet {
  struct Atom {
    Predicate predicate;
    const Rule* support = nullptr;
  };
  struct Edge {
    size_t target;
    std::vector<Atom> atoms;  // ascending, here and at a node
  };
  struct Node {
    std::vector<Atom> atoms;
    std::vector<Edge> edges;
  };

  size_t roots = 0;  // the first nodes: the constants, and perhaps an unnamed one
  std::vector<Node> nodes;
};

// Gives each atom the rule that first derives it in the least model of the reduct, and drops the
// children that none of those uses. Throws Undecided if an atom is not derived, so that a fault of
// the search cannot pass for an answer.
void Justify(AnswerSet& answer, const Program& program, const Dependencies& dependencies,
             const Cancellation& cancellation);

// With a root that has the predicate first, if there is one.
Witness WitnessOf(const AnswerSet& answer, const Program& program, Predicate wanted);

}  // namespace elsat::folp
