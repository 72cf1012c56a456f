// The hierarchy for people: as an indented tree, and as a Graphviz drawing.

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/automata/export.h"
#include "elsat/base/printable.h"
#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

// Deeper classes are indented no further, which keeps the output linear.
constexpr size_t kDeepestIndent = 50;

std::string Name(const Hierarchy& hierarchy, TermId entity) {
  return LabelWithId(hierarchy.ontology(), hierarchy.names(), entity);
}

std::string NodeName(const Hierarchy& hierarchy, NodeId node) {
  std::string name;
  for (const TermId member : hierarchy.taxonomy().members(node)) {
    name += (name.empty() ? "" : " ≡ ") + Name(hierarchy, member);
  }
  return name;
}

class Tree {
 public:
  Tree(const Hierarchy& hierarchy, bool colour, TextSink sink)
      : hierarchy_(hierarchy), taxonomy_(hierarchy.taxonomy()), colour_(colour), sink_(sink) {
    for (size_t node = 0; node < taxonomy_.size(); ++node) {
      names_.push_back(Name(hierarchy, taxonomy_.representative(NodeId(node))));
    }
  }

  void WriteClasses() {
    struct Visit {
      NodeId node;
      NodeId parent;
      size_t depth;
    };
    std::vector<bool> expanded(taxonomy_.size());
    for (std::vector<Visit> stack = {{Taxonomy::kTop, NodeId(), 0}}; !stack.empty();) {
      const auto [node, parent, depth] = stack.back();
      stack.pop_back();
      const bool first = !expanded[node.index()];
      expanded[node.index()] = true;
      std::string line(2 * std::min(depth, kDeepestIndent), ' ');
      if (depth > kDeepestIndent) line += "[depth " + std::to_string(depth) + "] ";
      const bool alone = taxonomy_.members(node).size() == 1;
      line += first && !alone ? NodeName(hierarchy_, node) : names_[node.index()];
      if (parent && !hierarchy_.told().Under(node, parent)) line += Inferred();
      if (!first && !taxonomy_.children(node).empty()) line += Mark("[see above]", "2");
      sink_(line + '\n');
      if (!first) continue;
      const std::vector<NodeId> children = ByName(taxonomy_.children(node));
      for (size_t i = children.size(); i-- > 0;) stack.push_back({children[i], node, depth + 1});
    }
  }

  void WriteUnsatisfiable() {
    std::vector<std::string> lines;
    for (const TermId named : taxonomy_.unsatisfiable()) {
      lines.push_back("  " + Name(hierarchy_, named) + '\n');
    }
    WriteSection(hierarchy_.choice().properties ? "Unsatisfiable (--check tells why)"
                                                : "Unsatisfiable (--diagnose tells why)",
                 std::move(lines));
  }

  void WriteIndividuals() {
    std::vector<std::string> entries;
    std::vector<NodeId> types;
    for (size_t i = 0; i < hierarchy_.individuals().size(); ++i) {
      const TermId individual = hierarchy_.individuals()[i];
      std::string& entry = entries.emplace_back("  " + Name(hierarchy_, individual) + '\n');
      hierarchy_.Types(i, types);
      for (const NodeId type : ByName(types)) {
        entry += "    Type " + names_[type.index()];
        entry += (hierarchy_.told().InstanceOf(individual, type) ? "" : Inferred()) + '\n';
      }
      for (const Relation& relation :
           std::ranges::equal_range(hierarchy_.relations(), individual, {}, &Relation::subject)) {
        entry += "    " + Printable(hierarchy_.names().Render(relation.property) + ' ' +
                                    hierarchy_.names().Render(relation.object));
        entry += (relation.asserted ? "" : Inferred()) + '\n';
      }
    }
    WriteSection("Individuals", std::move(entries));
  }

 private:
  std::string Mark(const std::string& text, const std::string& style) const {
    return colour_ ? "  \x1b[" + style + 'm' + text + "\x1b[0m" : "  " + text;
  }
  std::string Inferred() const { return Mark("[inferred]", "33"); }

  std::vector<NodeId> ByName(std::span<const NodeId> nodes) const {
    std::vector<NodeId> sorted(nodes.begin(), nodes.end());
    std::ranges::stable_sort(sorted, {},
                             [&](NodeId node) { return std::string_view(names_[node.index()]); });
    return sorted;
  }

  void WriteSection(const std::string& heading, std::vector<std::string> entries) {
    if (entries.empty()) return;
    sink_('\n' + heading + '\n');
    std::ranges::sort(entries);
    for (const std::string& entry : entries) sink_(entry);
  }

  const Hierarchy& hierarchy_;
  const Taxonomy& taxonomy_;
  bool colour_;
  TextSink sink_;
  std::vector<std::string> names_;  // of the nodes' representatives
};

}  // namespace

void WriteTree(const Hierarchy& hierarchy, bool colour, TextSink sink) {
  if (!hierarchy.taxonomy().consistent()) return sink("owl:Thing ≡ owl:Nothing\n");
  Tree tree(hierarchy, colour, sink);
  tree.WriteClasses();
  tree.WriteUnsatisfiable();
  tree.WriteIndividuals();
}

void WriteDot(const Hierarchy& hierarchy, TextSink sink) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  const auto class_id = [](NodeId node) { return 'c' + std::to_string(node.index()); };
  const auto individual_id = [](TermId term) { return 'i' + std::to_string(term.index()); };
  const auto draw = [&](const std::string& id, const std::string& label, const char* style) {
    sink("  " + id + " [label=" + DotString(label) + style + "];\n");
  };
  const auto connect = [&](const std::string& from, const std::string& to, bool asserted,
                           const std::string& label) {
    sink("  " + from + " -> " + to + " [label=" + DotString(label) +
         (asserted ? "];\n" : ", style=dashed, color=\"#b45309\"];\n"));
  };

  sink("digraph hierarchy {\n  rankdir=RL;\n  node [shape=box, fontname=\"sans-serif\"];\n");
  std::vector<NodeId> nodes;
  for (size_t index = 0; index < taxonomy.size(); ++index) {
    const NodeId node(index);
    const bool bottom = node == Taxonomy::kBottom;
    if (taxonomy.members(node).size() <= (bottom ? 1U : 0U)) continue;
    draw(class_id(node), NodeName(hierarchy, node), bottom ? ", color=red" : "");
    hierarchy.Parents(node, nodes);
    for (const NodeId parent : nodes) {
      connect(class_id(node), class_id(parent), hierarchy.told().Under(node, parent), "");
    }
  }
  for (size_t i = 0; i < hierarchy.individuals().size(); ++i) {
    const TermId individual = hierarchy.individuals()[i];
    draw(individual_id(individual), Name(hierarchy, individual), ", shape=ellipse");
    hierarchy.Types(i, nodes);
    for (const NodeId type : nodes) {
      connect(individual_id(individual), class_id(type),
              hierarchy.told().InstanceOf(individual, type), "");
    }
  }
  for (const auto& [subject, property, object, asserted] : hierarchy.relations()) {
    if (hierarchy.ontology().terms().kind(object) == Kind::kLiteral) {
      draw(individual_id(object), Printable(hierarchy.names().Render(object)), ", shape=plaintext");
    }
    connect(individual_id(subject), individual_id(object), asserted,
            Printable(hierarchy.names().Render(property)));
  }
  sink("}\n");
}

}  // namespace elsat
