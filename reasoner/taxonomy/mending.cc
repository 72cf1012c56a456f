#include "elsat/reasoner/taxonomy/mending.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

namespace elsat {

Mending::Mending(const LogicInput& input, size_t kept, Reduction& reduction, Taxonomy& taxonomy)
    : input_(input),
      kept_(kept),
      reduction_(reduction),
      taxonomy_(taxonomy),
      before_(input.signature.classes.size() - kept),
      now_(taxonomy.classes().size() - kept) {
  const std::span<const TermId> old = taxonomy.classes();
  const std::span<const TermId> classes = input.signature.classes;
  for (size_t was = kept, is = kept; was < old.size() && is < classes.size();) {
    if (old[was] != classes[is]) {
      ++(old[was] < classes[is] ? was : is);
      continue;
    }
    before_[is - kept] = ClassId(was);
    now_[was++ - kept] = ClassId(is++);
  }
}

void Mending::Mend(std::span<const ClassId> changed) && {
  reduction_.Renumber(kept_, before_);
  affected_ = Affected(changed);
  positions_ = reduction_.PositionsOf(affected_);
  KeepsNodes() ? ReplaceRows() : Rebuild();
}

ClassId Mending::Before(ClassId now) const {
  return now.index() < kept_ ? now : before_[now.index() - kept_];
}

ClassId Mending::Now(ClassId before) const {
  return before.index() < kept_ ? before : now_[before.index() - kept_];
}

NodeId Mending::OldNode(ClassId now) const {
  const ClassId before = Before(now);
  return before ? taxonomy_.nodes_[before.index()] : NodeId();
}

// After the representative, the members are ascending.
TermId Mending::OldLeader(NodeId node) const {
  const std::span<const TermId> members = taxonomy_.members(node);
  return members.size() == 1 ? members[0] : std::min(members[0], members[1]);
}

std::vector<ClassId> Mending::Affected(std::span<const ClassId> changed) {
  std::vector<ClassId> affected = reduction_.Recount(changed);
  affected.insert(affected.end(), changed.begin(), changed.end());
  absl::flat_hash_set<NodeId> opened;
  for (const ClassId named : affected) {
    const NodeId node = OldNode(named);
    if (node && node != Taxonomy::kBottom) opened.insert(node);
  }
  absl::flat_hash_set<NodeId> nodes = opened;
  for (const NodeId node : opened) {
    nodes.insert(taxonomy_.children(node).begin(), taxonomy_.children(node).end());
  }
  for (const NodeId node : nodes) {
    for (const TermId member : taxonomy_.members(node)) {
      if (const ClassId named = input_.signature.ClassOf(member)) affected.push_back(named);
    }
  }
  SortUnique(affected);
  return affected;
}

// A new class at the end may have a node of its own.
bool Mending::KeepsNodes() const {
  if (!now_.empty()) return false;
  const std::vector<TermId>& classes = input_.signature.classes;
  for (size_t at = 0; at < affected_.size(); ++at) {
    const NodeId node = OldNode(affected_[at]);
    const TermId expected = node ? OldLeader(node) : classes[affected_[at].index()];
    if (classes[positions_.leaders[at].index()] != expected) return false;
  }
  return true;
}

void Mending::ReplaceRows() {
  for (const TermId named : std::span(input_.signature.classes).subspan(kept_)) {
    taxonomy_.classes_.push_back(named);
    taxonomy_.nodes_.emplace_back(taxonomy_.size());
    taxonomy_.members_.Add({&named, 1});
    taxonomy_.parents_.Add({});
    taxonomy_.children_.Add({});
  }
  // From a parent to a child, for each edge that comes or goes.
  std::vector<std::pair<NodeId, NodeId>> flipped;
  std::vector<NodeId> parents;
  std::vector<NodeId> different;
  for (size_t at = 0; at < affected_.size(); ++at) {
    if (positions_.leaders[at] != affected_[at]) continue;
    const NodeId node = taxonomy_.nodes_[affected_[at].index()];
    parents.clear();
    for (const ClassId one : positions_.parents[at])
      parents.push_back(taxonomy_.nodes_[one.index()]);
    std::ranges::sort(parents);
    different.clear();
    std::ranges::set_symmetric_difference(parents, taxonomy_.parents(node),
                                          std::back_inserter(different));
    if (different.empty()) continue;
    for (const NodeId parent : different) flipped.emplace_back(parent, node);
    taxonomy_.parents_.Change(node.index(), [&](std::vector<NodeId>& row) { row = parents; });
  }
  std::ranges::sort(flipped);
  for (auto next = flipped.begin(); next != flipped.end();) {
    const NodeId parent = next->first;
    different.clear();
    for (; next != flipped.end() && next->first == parent; ++next)
      different.push_back(next->second);
    taxonomy_.children_.Change(parent.index(), [&](std::vector<NodeId>& row) {
      std::ranges::set_symmetric_difference(std::exchange(row, {}), different,
                                            std::back_inserter(row));
    });
  }
}

void Mending::Rebuild() {
  const std::vector<TermId>& classes = input_.signature.classes;
  // The first member that each old node has left, which still leads those that are not affected.
  std::vector<ClassId> firsts(taxonomy_.size());
  for (size_t before = taxonomy_.nodes_.size(); before-- > 0;) {
    if (const ClassId now = Now(ClassId(before))) firsts[taxonomy_.nodes_[before].index()] = now;
  }
  std::vector<ClassId> leaders(classes.size());
  for (size_t named = 0; named < classes.size(); ++named) {
    if (const NodeId node = OldNode(ClassId(named))) leaders[named] = firsts[node.index()];
  }
  for (size_t at = 0; at < affected_.size(); ++at) {
    leaders[affected_[at].index()] = positions_.leaders[at];
  }

  std::vector<NodeId> nodes = NodesLedBy(leaders);
  Rows<NodeId> parents;
  std::vector<NodeId> row;
  std::vector<ClassId> direct;
  for (size_t named = 0, at = 0; named < classes.size(); ++named) {
    const bool affected = at < affected_.size() && affected_[at] == ClassId(named);
    at += affected ? 1 : 0;
    if (leaders[named] != ClassId(named)) continue;
    direct.clear();
    if (!affected) {
      for (const NodeId parent : taxonomy_.parents(OldNode(ClassId(named)))) {
        direct.push_back(firsts[parent.index()]);
      }
    }
    AddNodesOf(affected ? positions_.parents[at - 1] : direct, nodes, row, parents);
  }
  taxonomy_ = Taxonomy(input_.ontology.terms(), classes, std::move(nodes), std::move(parents));
}

}  // namespace elsat
