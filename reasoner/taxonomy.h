// The class hierarchy: sets of equivalent classes, and the direct edges between them.
#pragma once

#include <span>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/base/patched_rows.h"
#include "elsat/base/rows.h"
#include "elsat/ontology/terms.h"

namespace elsat {

using NodeId = Id<struct NodeTag>;

// Nodes are numbered in the order in which their classes were read, and every list is ascending.
// The bottom node holds the unsatisfiable classes, and has no edges. If the ontology is
// inconsistent, it holds every class, and the top node none.
class Taxonomy {
 public:
  static constexpr NodeId kTop{0};
  static constexpr NodeId kBottom{1};

  // `classes` is ascending and starts with the top and the bottom one, and `nodes` says where each
  // of them is.
  Taxonomy(const Terms& terms, std::vector<TermId> classes, std::vector<NodeId> nodes,
           Rows<NodeId> parents);

  bool consistent() const { return !members(kTop).empty(); }
  size_t size() const { return parents_.size(); }

  // The representative comes first: owl:Nothing or owl:Thing, or else the smallest IRI.
  std::span<const TermId> members(NodeId node) const { return members_[node.index()]; }
  TermId representative(NodeId node) const { return members(node).front(); }
  std::span<const NodeId> parents(NodeId node) const { return parents_[node.index()]; }
  std::span<const NodeId> children(NodeId node) const { return children_[node.index()]; }

  // With owl:Thing and owl:Nothing, and beside them the node of each.
  std::span<const TermId> classes() const { return classes_; }
  std::span<const NodeId> nodes() const { return nodes_; }
  // None for a term that is no class of the ontology.
  NodeId NodeOf(TermId named) const;
  // Without owl:Nothing.
  std::span<const TermId> unsatisfiable() const { return members(kBottom).subspan(1); }

  // These nodes, and all that are above them or below them.
  std::vector<NodeId> Upwards(std::span<const NodeId> from) const {
    return Closure(from, parents_);
  }
  std::vector<NodeId> Downwards(std::span<const NodeId> from) const {
    return Closure(from, children_);
  }

 private:
  friend class Mending;

  static std::vector<NodeId> Closure(std::span<const NodeId> from,
                                     const PatchedRows<NodeId>& edges);

  std::vector<TermId> classes_;
  std::vector<NodeId> nodes_;
  Rows<TermId> members_;
  PatchedRows<NodeId> parents_;
  PatchedRows<NodeId> children_;
};

}  // namespace elsat
