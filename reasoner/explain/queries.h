// A file of queries: on each line, two names with a tab between them.
#pragma once

#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include <string>
#include <vector>

#include "elsat/rules/plugin/solver.h"

namespace elsat {

struct QueryLine {
  Words words;
  Location place;
};

inline std::vector<QueryLine> ReadQueryLines(const Source& source) {
  std::vector<QueryLine> queries;
  Location place{source.name()};
  for (const auto raw : absl::StrSplit(std::string(source.text()), '\n')) {
    ++place.line;
    const auto line = absl::StripAsciiWhitespace(raw);
    if (line.empty() || line.front() == '#') continue;
    const std::vector<std::string> fields = absl::StrSplit(line, '\t');
    if (fields.size() != 2) throw Error(place, "expected two names with one tab between them");
    queries.push_back({{fields[0], fields[1]}, place});
  }
  if (queries.empty()) throw Error({source.name()}, "this file has no query");
  return queries;
}

}  // namespace elsat
