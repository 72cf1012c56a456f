// A file of queries: on each line, two names with a tab between them.
#pragma once

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <string>
#include <vector>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

struct QueryLine {
  Words words;
  Location place;
};

// Spreadsheets put a cell in double quotes, and double those inside it.
inline std::string WithoutCellQuotes(const std::string& cell) {
  if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"') return cell;
  return absl::StrReplaceAll(cell.substr(1, cell.size() - 2), {{"\"\"", "\""}});
}

inline std::vector<QueryLine> ReadQueryLines(const Source& source) {
  std::vector<QueryLine> queries;
  Location place{source.name()};
  for (const auto raw : absl::StrSplit(std::string(source.text()), '\n')) {
    ++place.line;
    const auto line = absl::StripAsciiWhitespace(raw);
    if (line.empty() || line.front() == '#') continue;
    const std::vector<std::string> fields = absl::StrSplit(line, '\t');
    if (fields.size() != 2) throw Error(place, "expected two names with one tab between them");
    queries.push_back({{WithoutCellQuotes(fields[0]), WithoutCellQuotes(fields[1])}, place});
  }
  if (queries.empty()) throw Error({source.name()}, "this file has no query");
  return queries;
}

}  // namespace elsat
