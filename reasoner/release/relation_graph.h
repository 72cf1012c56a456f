// All that follows of the form "C SubClassOf P some D", for named classes and properties.
#pragma once

#include <span>
#include <vector>

#include "elsat/reasoner/reasoner.h"

namespace elsat {

// The whole graph is large, so this keeps only the most specific fillers. A property is given by
// its position. Unsatisfiable classes have no edges.
class RelationGraph {
 public:
  // The ontology is consistent, and the reasoner outlives this.
  RelationGraph(Reasoner& reasoner, std::vector<TermId> properties);

  const Taxonomy& taxonomy() const { return taxonomy_; }
  std::span<const TermId> properties() const { return properties_; }

  // These are ascending, and may be called from several threads.
  std::vector<NodeId> AllFillers(NodeId subject, size_t property) const;
  // Those that follow from no other edge by the class hierarchy, the property hierarchy or
  // transitivity.
  std::vector<NodeId> DirectFillers(NodeId subject, size_t property) const;

 private:
  struct Restriction {
    uint32_t property;
    NodeId filler;

    friend auto operator<=>(const Restriction&, const Restriction&) = default;
  };

  std::vector<bool> Test(Reasoner& reasoner, std::span<const Restriction> candidates);
  void RelateProperties(Reasoner& reasoner);
  std::span<const Restriction> Narrowest(NodeId subject, size_t property) const;
  bool IsUnder(NodeId sub, NodeId super) const;
  bool Holds(NodeId subject, size_t property, NodeId filler) const;

  const Taxonomy& taxonomy_;
  const std::vector<TermId> properties_;
  Rows<NodeId> ancestors_;
  std::vector<std::vector<Restriction>> narrowest_;   // by node, ascending
  std::vector<std::vector<uint32_t>> subproperties_;  // the strict ones
  std::vector<bool> transitive_;
};

}  // namespace elsat
