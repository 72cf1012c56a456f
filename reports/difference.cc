#include "elsat/reports/difference.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "elsat/base/printable.h"
#include "elsat/reports/explain/layout.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

std::vector<Inclusion> ByIri(const Changes& changes) {
  const Terms& terms = changes.ontology.terms();
  std::vector<Inclusion> sorted = changes.surplus.all;
  std::ranges::sort(sorted, {}, [&](Inclusion one) {
    return std::pair(terms.text(one.sub), terms.text(one.super));
  });
  return sorted;
}

void WriteChangeRows(const char* word, const Changes& changes, TextSink sink) {
  const Terms& terms = changes.ontology.terms();
  for (const auto [sub, super] : ByIri(changes)) {
    sink(
        absl::StrCat(word, "\t", TsvCell(terms.text(sub)), "\t", TsvCell(terms.text(super)), "\n"));
  }
}

std::string ChangesJson(const Changes& changes) {
  const Ontology& ontology = changes.ontology;
  const auto pair_json = [&](Inclusion one) {
    return absl::StrCat("[", JsonString(ontology.terms().text(one.sub)), ",",
                        JsonString(ontology.terms().text(one.super)), "]");
  };
  const auto axiom_json = [&](AxiomId axiom) {
    const Location place = ontology.Locate(ontology.place(axiom));
    return absl::StrCat(R"({"file":)", JsonString(place.file), R"(,"line":)", place.line,
                        R"(,"text":)", JsonString(changes.names.Render(ontology.term(axiom))), "}");
  };
  const auto causes_json = [&](const AxiomSet& cause) { return JsonArray(cause, axiom_json); };
  return absl::StrCat(R"({"all":)", JsonArray(ByIri(changes), pair_json), R"(,"direct":)",
                      JsonArray(changes.surplus.direct, pair_json), R"(,"causes":)",
                      JsonArray(changes.causes, causes_json), "}");
}

std::string ChangesProse(const char* heading, const std::string& verb, const char* noun,
                         const Changes& changes, const Layout& layout) {
  const auto& [all, direct] = changes.surplus;
  if (all.empty()) return {};
  const Ontology& ontology = changes.ontology;
  std::vector<Layout::Item> items;
  for (size_t at = 0; at < changes.causes.size(); ++at) {
    const auto [sub, super] = direct[at];
    const std::string text =
        changes.names.Display(sub) + " SubClassOf " + changes.names.Display(super);
    items.push_back({layout.Quote(text)});
    for (const AxiomId axiom : changes.causes[at]) {
      const std::string cause = changes.names.Render(ontology.term(axiom));
      const std::string place = ontology.Locate(ontology.place(axiom)).ToString();
      if (cause == text) {
        items.back().place = place;
      } else {
        items.push_back({verb + ' ' + layout.Quote(cause), place, 1});
      }
    }
  }
  if (const size_t more = direct.size() - changes.causes.size(); more > 0) {
    items.push_back(
        {"and " + Count(more, std::string("more direct ") + noun) + ", which --limit 0 lists"});
  }
  if (const size_t rest = all.size() - direct.size(); rest > 0) {
    items.push_back(
        {"and " + Count(rest, "subsumption") + " by way of these, which --format tsv lists"});
  }
  return layout.Heading(heading) + layout.List(items);
}

}  // namespace

void WriteMissed(const Changes& missed, const std::string& lesser, Style style, TextSink sink) {
  if (style.format == Format::kTsv) return WriteChangeRows("missed", missed, sink);
  if (style.format == Format::kJson) {
    return sink(absl::StrCat(R"({"covered":)", JsonBool(style.covered), R"(,"logic":)",
                             JsonString(lesser), R"(,"missed":)", ChangesJson(missed), "}\n"));
  }
  const Layout layout(MarkupOf(style));
  const size_t count = missed.surplus.all.size();
  sink(layout.Title(lesser + " misses " + (count == 0 ? "nothing" : Count(count, "subsumption")),
                    style.covered ? "" : "there may be more, as neither logic covers the input"));
  sink(ChangesProse("Missed", "needs", "subsumption", missed, layout));
}

void WriteDifference(const Changes& gained, const Changes& lost, Style style, TextSink sink) {
  if (style.format == Format::kTsv) {
    WriteChangeRows("gained", gained, sink);
    return WriteChangeRows("lost", lost, sink);
  }
  if (style.format == Format::kJson) {
    return sink(absl::StrCat(R"({"covered":)", JsonBool(style.covered), R"(,"gained":)",
                             ChangesJson(gained), R"(,"lost":)", ChangesJson(lost), "}\n"));
  }
  const Layout layout(MarkupOf(style));
  sink(layout.Title(
      Count(gained.surplus.all.size(), "subsumption") + " gained, " +
          Grouped(lost.surplus.all.size()) + " lost",
      style.covered ? "" : "some may be missed, as the logic does not cover the input"));
  sink(ChangesProse("Gained", "added", "change", gained, layout));
  sink(ChangesProse("Lost", "removed", "change", lost, layout));
  if (!gained.surplus.direct.empty() && gained.surplus.direct[0].super == kNothing) {
    sink(
        layout.Paragraph("For what is now under owl:Nothing, --check --baseline names the cause."));
  }
}

}  // namespace elsat
