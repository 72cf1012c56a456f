#include "elsat/reasoner/taxonomy.h"

#include <algorithm>
#include <utility>

#include "elsat/base/reachable.h"

namespace elsat {

Taxonomy::Taxonomy(const Terms& terms, std::vector<TermId> classes, std::vector<NodeId> nodes,
                   Rows<NodeId> parents)
    : classes_(std::move(classes)), nodes_(std::move(nodes)), parents_(std::move(parents)) {
  std::vector<TermId> representatives(size());
  for (size_t i = 0; i < classes_.size(); ++i) {
    TermId& best = representatives[nodes_[i].index()];
    if (!best || i == kBottom.index() ||
        (best > classes_[kBottom.index()] && terms.text(classes_[i]) < terms.text(best))) {
      best = classes_[i];
    }
  }
  members_ = Rows<TermId>::Group(size(), [&](auto put) {
    for (size_t node = 0; node < size(); ++node) {
      if (representatives[node]) put(node, representatives[node]);
    }
    for (size_t i = 0; i < classes_.size(); ++i) {
      if (classes_[i] != representatives[nodes_[i].index()]) put(nodes_[i].index(), classes_[i]);
    }
  });
  children_ = PatchedRows(Rows<NodeId>::Group(size(), [&](auto put) {
    for (size_t node = 0; node < size(); ++node) {
      for (const NodeId parent : parents_[node]) put(parent.index(), NodeId(node));
    }
  }));
}

NodeId Taxonomy::NodeOf(TermId named) const {
  const auto found = std::ranges::lower_bound(classes_, named);
  return found != classes_.end() && *found == named ? nodes_[found - classes_.begin()] : NodeId();
}

std::vector<NodeId> Taxonomy::Closure(std::span<const NodeId> from,
                                      const PatchedRows<NodeId>& edges) {
  std::vector<NodeId> reached = Reachable<NodeId>({from.begin(), from.end()},
                                                  [&](NodeId node) { return edges[node.index()]; });
  std::ranges::sort(reached);
  return reached;
}

}  // namespace elsat
