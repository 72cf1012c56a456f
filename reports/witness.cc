#include "elsat/reports/witness.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>
#include <vector>

#include "elsat/automata/export.h"
#include "elsat/base/printable.h"
#include "elsat/base/utf8.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

using Json = nlohmann::ordered_json;
using EdgeSet = std::set<const Witness::Edge*>;

// The edges to children that close a cycle in a walk from the roots.
EdgeSet BackEdges(const Witness& witness) {
  enum class Visit : uint8_t { kNot, kOpen, kDone };
  std::vector<Visit> visits(witness.nodes.size());
  EdgeSet back;
  for (size_t root = 0; root < visits.size(); ++root) {
    if (!witness.nodes[root].root) continue;
    for (std::vector<std::pair<size_t, size_t>> path = {{root, 0}}; !path.empty();) {
      auto& [node, next] = path.back();
      const std::vector<Witness::Edge>& edges = witness.nodes[node].edges;
      visits[node] = next < edges.size() ? Visit::kOpen : Visit::kDone;
      if (next == edges.size()) {
        path.pop_back();
        continue;
      }
      const Witness::Edge& edge = edges[next++];
      if (witness.nodes[edge.target].root) continue;
      if (visits[edge.target] == Visit::kOpen) back.insert(&edge);
      if (visits[edge.target] == Visit::kNot) path.emplace_back(edge.target, 0);
    }
  }
  return back;
}

std::string NameOf(const Witness& witness, size_t node) {
  const std::vector<std::string>& names = witness.nodes[node].names;
  return names.empty() ? absl::StrCat("#", node + 1) : absl::StrJoin(names, " = ");
}

std::string Spell(const Witness::Fact& fact) {
  return (fact.inverse ? "inverse " : "") + fact.predicate;
}

std::string Spell(const std::vector<Witness::Fact>& facts) {
  std::string text;
  for (const Witness::Fact& fact : facts) text += (text.empty() ? "" : ", ") + Spell(fact);
  return text;
}

bool HasSupport(const std::vector<Witness::Fact>& facts) {
  return !facts.empty() && !facts[0].support.empty();
}

std::string Line(const std::string& text, const std::string& support) {
  constexpr size_t kColumn = 28;
  const size_t width = CountCharacters(text);
  const std::string gap(support.empty() ? 0 : kColumn - std::min(width, kColumn - 2), ' ');
  return "  " + Printable(text + gap + support) + '\n';
}

Json FactsJson(const std::vector<Witness::Fact>& facts) {
  Json all = Json::array();
  for (const Witness::Fact& fact : facts) {
    Json& one = all.emplace_back(Json{{"predicate", fact.predicate}});
    if (fact.inverse) one["inverse"] = true;
    if (!fact.support.empty()) one["support"] = fact.support;
  }
  return all;
}

std::string WitnessText(const Witness& witness) {
  const EdgeSet back = BackEdges(witness);
  std::string text = "\nA model with " + Count(witness.nodes.size(), "kind") + " of element" +
                     (back.empty() ? "" : ", infinite along its back edges") +
                     ". Each edge to a #number leads to a new copy.\n";
  if (!witness.note.empty()) text += witness.note + '\n';
  for (size_t at = 0; at < witness.nodes.size(); ++at) {
    const Witness::Node& node = witness.nodes[at];
    const auto list = [&](const std::vector<Witness::Fact>& facts, const std::string& after) {
      if (HasSupport(facts)) {
        for (const Witness::Fact& fact : facts) text += Line(Spell(fact) + after, fact.support);
      } else if (!facts.empty() || !after.empty()) {
        text += Line(Spell(facts) + after, "");
      }
    };
    text += '\n' + Printable(NameOf(witness, at)) + '\n';
    list(node.facts, "");
    for (const Witness::Edge& edge : node.edges) {
      list(edge.facts,
           " → " + NameOf(witness, edge.target) + (back.contains(&edge) ? " (back)" : ""));
    }
  }
  return text;
}

std::string WitnessJson(const Witness& witness, const std::string& verdict) {
  const EdgeSet back = BackEdges(witness);
  Json nodes = Json::array();
  for (const Witness::Node& node : witness.nodes) {
    Json edges = Json::array();
    for (const Witness::Edge& edge : node.edges) {
      edges.push_back({{"target", edge.target},
                       {"back", back.contains(&edge)},
                       {"facts", FactsJson(edge.facts)}});
    }
    nodes.push_back({{"names", node.names},
                     {"root", node.root},
                     {"facts", FactsJson(node.facts)},
                     {"edges", std::move(edges)}});
  }
  Json whole = Json::parse(verdict);
  whole["witness"] = {{"finite", back.empty()}, {"nodes", std::move(nodes)}};
  return whole.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace) + '\n';
}

std::string WitnessDot(const Witness& witness) {
  const EdgeSet back = BackEdges(witness);
  const auto label = [](const std::string& title, const std::vector<Witness::Fact>& facts) {
    std::vector<std::string> lines;
    if (!title.empty()) lines.push_back(title);
    for (const Witness::Fact& fact : facts) {
      lines.push_back(Spell(fact) + (fact.support.empty() ? "" : "  by " + fact.support));
    }
    for (std::string& line : lines) {
      line = DotString(line);
      line = line.substr(1, line.size() - 2);
    }
    return "label=\"" + absl::StrJoin(lines, "\\n") + '"';
  };
  std::string dot = "digraph witness {\n  node [shape=box, style=rounded];\n";
  for (size_t at = 0; at < witness.nodes.size(); ++at) {
    const Witness::Node& node = witness.nodes[at];
    absl::StrAppend(&dot, "  n", at, " [", label(NameOf(witness, at), node.facts),
                    node.root ? ", peripheries=2" : "", "];\n");
    for (const Witness::Edge& edge : node.edges) {
      absl::StrAppend(&dot, "  n", at, " -> n", edge.target, " [", label("", edge.facts),
                      back.contains(&edge) ? ", style=dashed" : "", "];\n");
    }
  }
  return dot + "}\n";
}

}  // namespace

std::string VerdictReport(bool holds, std::string_view yes, std::string_view no,
                          const std::optional<Witness>& witness, Style style) {
  const std::string word(holds ? yes : no);
  if (style.format == Format::kJson) {
    const std::string verdict = JsonVerdict(yes, holds, style.covered);
    return witness ? WitnessJson(*witness, verdict) : verdict;
  }
  if (style.format == Format::kDot) {
    return witness ? WitnessDot(*witness)
                   : "digraph witness {\n  " + word + " [shape=plaintext];\n}\n";
  }
  return word + '\n' + (witness && style.format == Format::kText ? WitnessText(*witness) : "");
}

}  // namespace elsat
