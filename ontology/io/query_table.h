// A table of queries: in each row two names, and then any notes.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "elsat/ontology/io/table.h"

namespace elsat {

struct QueryLine {
  std::pair<std::string, std::string> words;
  Location place;
};

class QueryTable {
 public:
  explicit QueryTable(const Source& source);

  const std::vector<TableRow>& rows() const { return rows_; }

  // The rows below the header, if there is one. A header with usual headings, such as "sub" and
  // "super", chooses the columns. `is_name` tells what the input has a name for, if that is known.
  // Where a row is taken for a header on lesser evidence, `warn` hears of it.
  std::vector<QueryLine> Queries(const std::function<bool(const std::string&)>& is_name,
                                 const std::function<void(const Warning&)>& warn) const;

 private:
  std::string file_;
  std::vector<TableRow> rows_;
};

}  // namespace elsat
