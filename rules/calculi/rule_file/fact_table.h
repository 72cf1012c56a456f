// Reads a CSV or TSV file as the facts of the predicate that it is named after.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/io/table.h"
#include "elsat/rules/calculi/rule_file/program.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::rule_file {

// By the extension of its name, which may be followed by that of a compression.
bool IsTable(const Source& source);

// The first row is a header if it starts with the predicate's parameters, in any letter case. What
// cannot be read is an Error, and what may have been meant otherwise is a warning.
class FactTable {
 public:
  FactTable(const Source& source, const Program& program, std::vector<Warning>& warnings);

  uint32_t predicate() const { return predicate_; }

  // Moves to the next fact. Gives false at the end.
  bool Next();
  std::span<const std::string> arguments() const { return {row_.cells.data(), arity_}; }
  std::vector<WrittenAxiom::Annotation> annotations() const;
  Location place() const { return {source_.name(), row_.line}; }

 private:
  char ChooseSeparator() const;
  // Reads up to the first row that is no title.
  bool SkipTitles(TableReader& reader, TableRow& row) const;
  // Where the row has each parameter. Empty if it is no header.
  std::vector<size_t> ColumnsOf(const TableRow& row) const;
  bool IsHeader(const TableRow& row) const { return !ColumnsOf(row).empty(); }
  void Arrange();
  void TakeHeader();
  void DoubtFirstRow();
  void CheckRow();
  void DoubtPoints();
  std::string Declaration() const;

  const Source& source_;
  std::vector<Warning>& warnings_;
  const uint32_t predicate_;
  const Predicate& declared_;
  const size_t arity_;
  TableReader reader_;
  TableRow row_;
  TableRow header_;              // without cells if there is none
  std::vector<size_t> columns_;  // the arguments first; empty if they stand so
  bool unread_ = false;
  bool header_doubted_ = false;
  bool points_doubted_ = false;
};

}  // namespace elsat::rule_file
