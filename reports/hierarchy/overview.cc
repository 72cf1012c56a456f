// The top of a large hierarchy. The largest branch that is still closed is opened, until the screen
// is full.

#include <algorithm>
#include <map>
#include <string>

#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

constexpr size_t kLongestWholeTree = 500;
constexpr size_t kOverviewLines = 36;
constexpr size_t kShownOfSiblings = 6;

class Overview {
 public:
  Overview(const Hierarchy& hierarchy, TextSink sink)
      : hierarchy_(hierarchy), taxonomy_(hierarchy.taxonomy()), sink_(sink) {
    Weigh();
    Choose();
  }

  void WriteBranch(NodeId node, NodeId parent, size_t depth) const {
    std::string line = std::string(2 * depth, ' ') + Title(taxonomy_.representative(node));
    if (const size_t below = sizes_.at(node); below > 0) line += "  [" + Grouped(below) + " below]";
    sink_(line + '\n');
    const auto open = opened_.find(node);
    if (open == opened_.end() || open->second.parent != parent) return;
    for (const NodeId child : open->second.children) WriteBranch(child, node, depth + 1);
    WriteRest(taxonomy_.children(node).size() - open->second.children.size(), depth + 1);
  }

  void WriteSome(const std::string& heading, std::span<const TermId> entities) const {
    if (entities.empty()) return;
    sink_('\n' + heading + ": " + Grouped(entities.size()) + '\n');
    const size_t shown = std::min(entities.size(), kShownOfSiblings);
    for (const TermId entity : entities.first(shown)) sink_("  " + Title(entity) + '\n');
    WriteRest(entities.size() - shown, 1);
  }

 private:
  struct Branch {
    NodeId parent;  // under which it is open
    std::vector<NodeId> children;
  };

  std::string Title(TermId entity) const {
    return LabelWithId(hierarchy_.ontology(), hierarchy_.names(), entity);
  }

  void WriteRest(size_t count, size_t depth) const {
    if (count > 0) sink_(std::string(2 * depth, ' ') + "… and " + Grouped(count) + " more\n");
  }

  size_t ClassesBelow(NodeId node) const {
    size_t count = 0;
    for (const NodeId one : taxonomy_.Downwards(taxonomy_.children(node))) {
      count += taxonomy_.members(one).size();
    }
    return count;
  }

  // Exact sizes for all would take quadratic time, so each class is shared among its parents.
  void Weigh() {
    weights_.assign(taxonomy_.size(), 1);
    std::vector<size_t> waiting(taxonomy_.size());
    std::vector<NodeId> order = {Taxonomy::kTop};
    for (size_t at = 0; at < order.size(); ++at) {
      for (const NodeId child : taxonomy_.children(order[at])) {
        if (++waiting[child.index()] == taxonomy_.parents(child).size()) order.push_back(child);
      }
    }
    for (size_t at = order.size(); at-- > 0;) {
      for (const NodeId child : taxonomy_.children(order[at])) {
        weights_[order[at].index()] += weights_[child.index()] / waiting[child.index()];
      }
    }
  }

  void Choose() {
    const auto weight = [&](NodeId node) { return weights_[node.index()]; };
    std::multimap<double, std::pair<NodeId, NodeId>, std::greater<>> closed;
    sizes_[Taxonomy::kTop] = ClassesBelow(Taxonomy::kTop);
    closed.insert({0, {Taxonomy::kTop, NodeId()}});
    for (size_t lines = 1; !closed.empty() && lines + kShownOfSiblings < kOverviewLines;) {
      const auto [node, parent] = closed.extract(closed.begin()).mapped();
      const std::span<const NodeId> all = taxonomy_.children(node);
      if (opened_.contains(node)) continue;
      std::vector<NodeId> children(all.begin(), all.end());
      std::ranges::stable_sort(children, std::greater(), weight);
      size_t shown = std::min(children.size(), kShownOfSiblings);
      while (shown > 3 && weight(children[shown - 1]) < weight(node) / 100) --shown;
      // One more takes no more room than the line that would count it.
      children.resize(shown + 1 == children.size() ? shown + 1 : shown);
      for (const NodeId child : children) sizes_.try_emplace(child, ClassesBelow(child));
      std::ranges::stable_sort(children, std::greater(), [&](NodeId one) { return sizes_[one]; });
      lines += std::min(all.size(), shown + 1);
      for (const NodeId child : children) closed.insert({weight(child), {child, node}});
      opened_[node] = {parent, std::move(children)};
    }
  }

  const Hierarchy& hierarchy_;
  const Taxonomy& taxonomy_;
  TextSink sink_;
  std::vector<double> weights_;
  std::map<NodeId, size_t> sizes_;  // of the branches that are shown
  std::map<NodeId, Branch> opened_;
};

}  // namespace

bool IsTooLongToRead(const Hierarchy& hierarchy) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  size_t lines = taxonomy.unsatisfiable().size() + 2 * hierarchy.individuals().size();
  for (size_t node = 0; node < taxonomy.size(); ++node) {
    lines += taxonomy.children(NodeId(node)).size();
  }
  return taxonomy.consistent() && lines > kLongestWholeTree;
}

void WriteOverview(const Hierarchy& hierarchy, TextSink sink) {
  const Overview overview(hierarchy, sink);
  overview.WriteBranch(Taxonomy::kTop, NodeId(), 0);
  overview.WriteSome("Unsatisfiable (--diagnose tells why)", hierarchy.taxonomy().unsatisfiable());
  overview.WriteSome("Individuals", hierarchy.individuals());
  sink("\nThis is the top of a hierarchy of " +
       Count(hierarchy.taxonomy().classes().size() - 2, "class", "classes") +
       ".\n"
       "  --query NAME    shows the parents and children of one; with --indirect, its branch\n"
       "  --search TEXT   finds a name\n"
       "  -o FILE         writes all of it, and so does a pipe, as in | less\n");
}

}  // namespace elsat
