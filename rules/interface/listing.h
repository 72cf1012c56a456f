// All that a rule system derives of one predicate, as a table.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "elsat/base/error.h"
#include "elsat/engine/statistics.h"

namespace elsat {

// Each term is spelled once, and the rows refer to it by position. The terms are in the bytewise
// order of their cells, and the rows in the order of those positions, so no run differs.
struct Listing {
  struct Term {
    std::string text;   // for programs: an entity is its full IRI
    std::string label;  // for people, if that differs
    // As a cell of a TSV file. A spreadsheet takes none for a formula.
    std::string Cell() const;
  };

  std::span<const uint32_t> Row(size_t row) const {
    return {cells.data() + row * columns.size(), columns.size()};
  }

  // Puts the terms in order, and returns the new position of each. Terms that read alike are one.
  std::vector<uint32_t> SortTerms();
  // Puts the rows in order, and keeps one of each.
  void SortRows();
  // Only sorts some cells, as rows of that width.
  static void Sort(std::span<uint32_t> cells, size_t width);

  std::string predicate;
  std::vector<std::string> columns;
  std::string wording;  // in which the columns' names stand for the terms; may be empty
  std::vector<Term> terms;
  std::vector<uint32_t> cells;  // row by row
  size_t size = 0;              // the number of rows
  bool clash = false;           // the rules derive one too
  std::vector<Warning> warnings;
  SaturationStatistics statistics;
};

// An assertion's wording, cut into texts that are each followed by an argument, but for the last.
struct Phrase {
  // Without a wording, it is "predicate(A, B)".
  Phrase(const std::string& predicate, std::span<const std::string> parameters,
         const std::string& wording);

  // `argument` gives the text of the argument at a position.
  void AppendTo(std::string& out, auto argument) const {
    for (size_t at = 0; at < positions.size(); ++at) {
      out.append(texts[at]).append(argument(positions[at]));
    }
    out.append(texts.back());
  }

  std::vector<std::string> texts = {""};
  std::vector<size_t> positions;
};

}  // namespace elsat
