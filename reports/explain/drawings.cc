#include "elsat/reports/explain/drawings.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <set>

#include "page_text.h"

namespace elsat {

std::string ProofDot(const Explanation& explanation) {
  std::string dot = "digraph proof {\n  rankdir=BT;\n  node [shape=box, style=rounded];\n";
  if (!explanation.entailed) dot += "  none [shape=plaintext, label=\"There is no proof.\"];\n";
  std::set<AxiomId> used;
  size_t number = 0;
  for (const ProofStep& step : explanation.proof.value_or(std::vector<ProofStep>())) {
    const std::string node = absl::StrCat("s", number++);
    absl::StrAppend(&dot, "  ", node, " [label=", DotString(step.conclusion), " + \"\\n\" + ",
                    DotString("(" + step.rule + ")"), "];\n");
    for (const uint32_t at : step.premises) absl::StrAppend(&dot, "  s", at, " -> ", node, ";\n");
    for (const AxiomId axiom : step.axioms) {
      absl::StrAppend(&dot, "  a", axiom.index(), " -> ", node, " [style=dashed];\n");
      used.insert(axiom);
    }
  }
  for (const AxiomId axiom : used) {
    const auto& [text, places] = explanation.axioms.at(axiom);
    absl::StrAppend(&dot, "  a", axiom.index(),
                    " [shape=note, style=filled, fillcolor=lightyellow, label=", DotString(text),
                    " + \"\\n\" + ", DotString(places.empty() ? "" : places[0].ToString()), "];\n");
  }
  return dot + "}\n";
}

std::string HtmlPage(std::string_view json_lines) {
  // Without "<", no label can end the script element that holds the data.
  const std::string data = absl::StrReplaceAll(std::string(json_lines), {{"<", "\\u003c"}});
  return absl::StrReplaceAll(
      kPageHtml, {{"{{style}}", kPageCss}, {"{{script}}", kPageJs}, {"{{data}}", data}});
}

}  // namespace elsat
