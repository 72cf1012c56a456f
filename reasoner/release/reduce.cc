// The step that drops redundant inclusions. Definitions do not count, or all that Relax adds would
// go again.

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/reasoner/release/release.h"
#include "elsat/reasoner/release/workbench.h"

namespace elsat {
namespace {

using enum Kind;

struct Edge {
  TermId axiom;  // of the source
  AxiomId copy;  // these are of the bench
  Inclusion names;
  bool removable;
  bool by_cycle = false;  // it is redundant only by a superclass that is equivalent to its subclass
};

bool Judges(Kind kind, bool subproperties) {
  return (kind >= kFunctionalObjectProperty && kind <= kTransitiveObjectProperty) ||
         (subproperties && kind == kSubObjectPropertyOf);
}

// What is strictly above some nodes. It is cleared in constant time.
class Above {
 public:
  explicit Above(const Taxonomy& taxonomy) : taxonomy_(taxonomy), stamps_(taxonomy.size()) {}

  void Clear() { ++now_; }
  bool Has(NodeId node) const { return stamps_[node.index()] == now_; }
  void Add(NodeId node) {
    for (pending_ = {node}; !pending_.empty();) {
      const NodeId next = pending_.back();
      pending_.pop_back();
      for (const NodeId parent : taxonomy_.parents(next)) {
        if (std::exchange(stamps_[parent.index()], now_) != now_) pending_.push_back(parent);
      }
    }
  }

 private:
  const Taxonomy& taxonomy_;
  std::vector<uint32_t> stamps_;
  std::vector<NodeId> pending_;
  uint32_t now_ = 1;
};

// C ⊑ X is redundant if X is above another superclass of C. If C is an expression, it is also if X
// is above the subclass of some inclusion, which is above C.
std::vector<Edge> Redundant(std::vector<Edge> edges, Workbench& bench) {
  const Taxonomy& taxonomy = bench.reasoner().Classify();
  std::ranges::sort(edges, {}, [](const Edge& edge) { return edge.names.sub; });
  std::vector<bool> has_edges(taxonomy.size());
  for (const Edge& edge : edges) has_edges[taxonomy.NodeOf(edge.names.sub).index()] = true;
  std::vector<Edge> redundant;
  Above above(taxonomy);
  for (auto first = edges.begin(); first != edges.end();) {
    const TermId sub = first->names.sub;
    const NodeId node = taxonomy.NodeOf(sub);
    const std::span own(first, std::find_if(first, edges.end(), [&](const Edge& edge) {
                          return edge.names.sub != sub;
                        }));
    first += std::ssize(own);
    if (own.size() == 1 && bench.OriginOf(sub)) continue;
    above.Clear();
    bool cycle = false;
    for (const Edge& edge : own) {
      const NodeId super = taxonomy.NodeOf(edge.names.super);
      cycle |= super == node;
      if (super != node) above.Add(super);
    }
    if (!bench.OriginOf(sub)) {
      for (const NodeId between : taxonomy.Upwards(taxonomy.parents(node))) {
        if (has_edges[between.index()]) above.Add(between);
      }
    }
    for (Edge edge : own) {
      const NodeId super = taxonomy.NodeOf(edge.names.super);
      edge.by_cycle = !above.Has(super);
      if (edge.removable && (!edge.by_cycle || (cycle && super != node))) redundant.push_back(edge);
    }
  }
  return redundant;
}

// Those that do not follow once all of them are gone.
std::vector<Edge> Lost(const std::vector<Edge>& removed, Workbench& bench) {
  std::vector<AxiomId> excluded;
  std::vector<Inclusion> goals;
  for (const Edge& edge : removed) {
    excluded.push_back(edge.copy);
    goals.push_back(edge.names);
  }
  std::vector<Edge> lost;
  if (removed.empty()) return lost;
  const std::vector<bool> follows = bench.Without(std::move(excluded)).Entails(goals);
  for (size_t at = 0; at < removed.size(); ++at) {
    if (!follows[at]) lost.push_back(removed[at]);
  }
  return lost;
}

}  // namespace

void Reduce(const Ontology& ontology, const ReasonerOptions& options,
            std::span<const TermId> imported, bool subproperties, Draft& draft) {
  const Terms& terms = ontology.terms();
  Workbench bench(ontology, options);
  std::vector<Edge> edges;
  absl::flat_hash_set<TermId> seen;
  const auto take = [&](TermId axiom, bool removable) {
    if (Judges(terms.kind(axiom), subproperties)) bench.Add(axiom);
    if (terms.kind(axiom) != kSubClassOf || !seen.insert(axiom).second) return;
    // What Relax drew from a cardinality is there for tools that read none, so it must stay.
    if (IsCardinality(terms.kind(terms.operand(axiom, 1)))) return;
    const Inclusion names{bench.NameOf(terms.operand(axiom, 0)),
                          bench.NameOf(terms.operand(axiom, 1))};
    edges.push_back({axiom, bench.Add(axiom), names, removable});
  };
  for (const AnnotatedAxiom one : draft) take(one.axiom, true);
  for (const TermId axiom : imported) take(axiom, false);

  std::vector<Edge> removed = Redundant(std::move(edges), bench);
  // Each was judged with all the others present, so some may have rested on each other. Those on
  // cycles come back first, which often brings the rest back within reach.
  for (const bool cycles_only : {true, false}) {
    absl::flat_hash_set<TermId> back;
    const std::vector<Edge> lost = Lost(removed, bench);
    if (lost.empty()) break;
    for (const Edge& edge : lost) {
      if (edge.by_cycle || !cycles_only) back.insert(edge.axiom);
    }
    std::erase_if(removed, [&](const Edge& edge) { return back.contains(edge.axiom); });
  }
  absl::flat_hash_set<TermId> gone;
  for (const Edge& edge : removed) gone.insert(edge.axiom);
  std::erase_if(draft, [&](AnnotatedAxiom one) { return gone.contains(one.axiom); });
}

}  // namespace elsat
