// Reads a table as spreadsheets and scripts save it: CSV, TSV, or with semicolons.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/source.h"

namespace elsat {

struct TableRow {
  std::vector<std::string> cells;  // up to the last one that is not empty
  uint32_t line = 0;               // where the row starts
  bool unclosed_quote = false;     // a cell starts with one, and is taken as it stands
};

// The separator is the one that a first line "sep=;" names, else the one that splits the first
// rows best. Cells in double quotes follow RFC 4180, and any other quote is text. White space
// around a cell is dropped, and so are empty rows. Whether the first row is a header depends on
// what the table is for, so that is left to the caller.
class TableReader {
 public:
  enum class Comments : uint8_t { kNone, kAfterHash };  // on lines of their own

  // The source must outlive this. A separator that is given saves the guess.
  explicit TableReader(const Source& source, Comments comments = Comments::kNone,
                       char separator = '\0');

  char separator() const { return separator_; }

  // Gives false at the end. Throws an Error for a row that is not UTF-8.
  bool Next(TableRow& row);

 private:
  char BestSeparator() const;
  // The next row, and the text that it was made of, which is empty at the end.
  std::string_view Split(TableRow& row);
  bool TakeQuoted(std::string& cell);

  const Source& source_;
  Comments comments_;
  std::string_view rest_;
  uint32_t line_ = 1;
  char separator_ = '\t';
  int64_t stray_quotes_ = 0;  // the cells so far that hold a quote but are not quoted
};

}  // namespace elsat
