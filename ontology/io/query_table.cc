#include "elsat/ontology/io/query_table.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <span>

#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr auto kSubHeadings = std::to_array<std::string_view>(
    {"sub", "subclass", "subject", "child", "subsumee", "descendant", "lhs"});
constexpr auto kSuperHeadings = std::to_array<std::string_view>(
    {"super", "sup", "superclass", "object", "parent", "subsumer", "ancestor", "rhs"});

// The first column with one of these headings, as in "?sub", "Sub class" or "subject_id".
size_t ColumnOf(const TableRow& row, std::span<const std::string_view> headings) {
  const auto fits = [&](std::string word) {
    std::erase_if(word, [](char byte) { return std::string_view(" _-?").find(byte) < 4; });
    absl::AsciiStrToLower(&word);
    return std::ranges::any_of(headings, [&](std::string_view heading) {
      if (!word.starts_with(heading)) return false;
      const std::string rest = word.substr(heading.size());
      return rest.empty() || rest == "id" || rest == "iri" || rest == "label" || rest == "name";
    });
  };
  return std::ranges::find_if(row.cells, fits) - row.cells.begin();
}

}  // namespace

QueryTable::QueryTable(const Source& source) : file_(source.name()) {
  TableReader reader(source, TableReader::Comments::kAfterHash);
  for (TableRow row; reader.Next(row);) rows_.push_back(row);
  // Columns that are empty throughout only space out the others.
  std::vector<bool> used;
  for (const TableRow& row : rows_) {
    used.resize(std::max(used.size(), row.cells.size()));
    for (size_t at = 0; at < row.cells.size(); ++at) used[at] = used[at] || !row.cells[at].empty();
  }
  for (TableRow& row : rows_) {
    size_t at = 0;
    for (std::string& cell : std::exchange(row.cells, {})) {
      if (used[at++]) row.cells.push_back(std::move(cell));
    }
  }
  if (rows_.empty()) throw Error({file_}, "this file has no query");
}

std::vector<QueryLine> QueryTable::Queries(const std::function<bool(const std::string&)>& is_name,
                                           const std::function<void(const Warning&)>& warn) const {
  // A title has one cell, and may stand above a header.
  const auto head =
      std::ranges::find_if(rows_, [](const TableRow& row) { return row.cells.size() > 1; });
  auto first = rows_.begin();
  std::array<size_t, 2> columns = {0, 1};
  if (head != rows_.end()) {
    const std::vector<std::string>& cells = head->cells;
    const std::array<size_t, 2> headed = {ColumnOf(*head, kSubHeadings),
                                          ColumnOf(*head, kSuperHeadings)};
    const auto names = is_name ? std::count_if(cells.begin(), cells.begin() + 2, is_name) : 0;
    // Ids are never headings, so a first query with two wrong ones stays an error.
    const bool has_id = (cells[0] + cells[1]).find(':') != std::string::npos;
    const bool usual = std::ranges::max(headed) < cells.size() && names < 2;
    if (usual || (is_name && names == 0 && !has_id && head + 1 != rows_.end())) {
      first = head + 1;
      if (usual) columns = headed;
      if (warn && !(usual && is_name)) {
        const Location place = {file_, head->line};
        warn({place, "taking " + Excerpt(cells[0]) + " and " + Excerpt(cells[1]) +
                         " for headings, not for a query"});
      }
    }
  }
  std::vector<QueryLine> queries;
  for (const TableRow& row : std::span(first, rows_.end())) {
    std::vector<std::string> cells = row.cells;
    // Without a header, rows may be indented.
    if (first == rows_.begin()) {
      cells.erase(cells.begin(), std::ranges::find_if_not(cells, &std::string::empty));
    }
    const Location place = {file_, row.line};
    if (std::ranges::max(columns) >= cells.size() || cells[columns[0]].empty() ||
        cells[columns[1]].empty()) {
      throw Error(place, "expected two names with a tab, a comma or a semicolon between them");
    }
    queries.push_back({{cells[columns[0]], cells[columns[1]]}, place});
  }
  if (queries.empty()) throw Error({file_}, "this file has no query");
  return queries;
}

}  // namespace elsat
