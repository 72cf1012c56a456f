#include "elsat/reports/relations.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <atomic>
#include <numeric>

#include "elsat/base/printable.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

// Some entities in the order of their IRIs.
struct Column {
  std::vector<uint32_t> positions;
  std::vector<std::string> cells;
};

Column ColumnOf(std::span<const TermId> entities, const Ontology& ontology, const Names& names,
                Format format) {
  std::vector<std::string> iris;
  for (const TermId entity : entities) iris.push_back(TsvCell(ontology.terms().text(entity)));
  Column column{std::vector<uint32_t>(entities.size())};
  std::iota(column.positions.begin(), column.positions.end(), 0);
  std::ranges::sort(column.positions, {}, [&](uint32_t at) { return std::string_view(iris[at]); });
  for (const uint32_t at : column.positions) {
    column.cells.push_back(format == Format::kTsv ? iris[at]
                           : format == Format::kJson
                               ? JsonString(ontology.terms().text(entities[at]))
                               : LabelWithId(ontology, names, entities[at]));
  }
  return column;
}

}  // namespace

size_t WriteRelations(const RelationGraph& graph, const Ontology& ontology, const Names& names,
                      bool indirect, Style style, const Workers& workers, TextSink sink) {
  const Taxonomy& taxonomy = graph.taxonomy();
  const std::span<const NodeId> nodes = taxonomy.nodes().subspan(2);
  const Column classes = ColumnOf(taxonomy.classes().subspan(2), ontology, names, style.format);
  const Column properties = ColumnOf(graph.properties(), ontology, names, style.format);
  const auto ranks = Rows<uint32_t>::Group(taxonomy.size(), [&](auto put) {
    for (uint32_t rank = 0; rank < nodes.size(); ++rank)
      put(nodes[classes.positions[rank]].index(), rank);
  });
  const bool json = style.format == Format::kJson;
  const std::string_view between = json ? "," : style.format == Format::kTsv ? "\t" : "   ";

  constexpr size_t kSubjectsInChunk = 32;
  std::vector<std::string> chunks(2 * static_cast<size_t>(workers.size()));
  std::atomic<size_t> count = 0;
  const auto prepare = [&](size_t chunk) {
    std::string& text = chunks[chunk % chunks.size()];
    text.clear();
    std::vector<uint32_t> ends;
    const size_t end = std::min(nodes.size(), (chunk + 1) * kSubjectsInChunk);
    for (size_t rank = chunk * kSubjectsInChunk; rank < end; ++rank) {
      const NodeId subject = nodes[classes.positions[rank]];
      for (size_t at = 0; at < properties.cells.size(); ++at) {
        const size_t property = properties.positions[at];
        ends.clear();
        for (const NodeId filler : indirect ? graph.AllFillers(subject, property)
                                            : graph.DirectFillers(subject, property)) {
          std::ranges::copy(ranks[filler.index()], std::back_inserter(ends));
        }
        if (ends.empty()) continue;
        std::ranges::sort(ends);
        count += ends.size();
        std::string start = json ? ",[" : "";
        start.append(classes.cells[rank])
            .append(between)
            .append(properties.cells[at])
            .append(between);
        for (const uint32_t other : ends)
          text.append(start).append(classes.cells[other]).push_back(json ? ']' : '\n');
      }
    }
  };
  if (json) sink(absl::StrCat(R"({"covered":)", JsonBool(style.covered), R"(,"relations":[)"));
  bool first = json;
  workers.Pipeline(nodes.size() / kSubjectsInChunk + 1, chunks.size(), prepare, [&](size_t chunk) {
    const std::string_view text = chunks[chunk % chunks.size()];
    if (!text.empty()) sink(text.substr(std::exchange(first, false) ? 1 : 0));
  });
  if (json) sink("]}\n");
  return count;
}

}  // namespace elsat
