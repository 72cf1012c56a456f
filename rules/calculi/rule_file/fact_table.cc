#include "elsat/rules/calculi/rule_file/fact_table.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <array>
#include <set>

#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat::rule_file {
namespace {

constexpr size_t kSampleRows = 100;
constexpr size_t kMostTitles = 5;
constexpr auto kUsualHeadings = std::to_array<std::string_view>(
    {"from", "to", "source", "target", "src", "dst", "destination", "origin", "id", "name",
     "parent", "child", "subject", "object", "key", "value", "column1", "col1"});

bool SameWord(const std::string& a, const std::string& b) { return absl::EqualsIgnoreCase(a, b); }

bool HasWord(std::span<const std::string> words, const std::string& word) {
  return std::ranges::any_of(words, [&](const std::string& one) { return SameWord(one, word); });
}

bool HasDigit(const std::string& cell) { return std::ranges::any_of(cell, absl::ascii_isdigit); }

uint32_t PredicateOf(const Source& source, const Program& program) {
  const std::string file = source.name().substr(source.name().rfind('/') + 1);
  const std::string name = file.substr(0, UnpackedName(file).size() - 4);
  std::optional<uint32_t> found = program.FindAxioms(name);
  for (uint32_t at = 0; !program.FindAxioms(name) && at < program.predicates.size(); ++at) {
    const Predicate& one = program.predicates[at];
    if (one.source != Predicate::Source::kAxiom || !SameWord(one.name, name)) continue;
    if (found) {
      throw Error({source.name()}, "this table's name fits " + Excerpt(one.name) + " and " +
                                       Excerpt(program.predicates[*found].name) +
                                       "; spell it as one of them");
    }
    found = at;
  }
  if (!found) {
    throw Error({source.name()},
                "a table is named after its predicate, but " + Excerpt(name) +
                    (program.Find(name) ? " is derived, not stated" : " is not declared") +
                    "; the rule file's axioms are " + program.NamesOf(Predicate::Source::kAxiom));
  }
  if (program.predicates[*found].parameters.empty()) {
    throw Error({source.name()}, Excerpt(name) + " has no arguments; state it in a fact file");
  }
  return *found;
}

}  // namespace

bool IsTable(const Source& source) {
  const std::string name = UnpackedName(source.name());
  return name.ends_with(".csv") || name.ends_with(".tsv");
}

FactTable::FactTable(const Source& source, const Program& program, std::vector<Warning>& warnings)
    : source_(source),
      warnings_(warnings),
      predicate_(PredicateOf(source, program)),
      declared_(program.predicates[predicate_]),
      arity_(declared_.parameters.size()),
      reader_(source, TableReader::Comments::kNone, ChooseSeparator()) {
  TableReader titled = reader_;
  if (!reader_.Next(row_)) return;
  if (TableRow header; !IsHeader(row_) && SkipTitles(titled, header) && IsHeader(header)) {
    warnings_.push_back({place(), absl::StrCat("taking what stands above the header in line ",
                                               header.line, " for a title")});
    while (row_.line < header.line) reader_.Next(row_);
  }
  unread_ = !IsHeader(row_);
  unread_ ? DoubtFirstRow() : TakeHeader();
}

std::string FactTable::Declaration() const {
  return declared_.name + '(' + absl::StrJoin(declared_.parameters, ", ") + ')';
}

std::vector<size_t> FactTable::ColumnsOf(const TableRow& row) const {
  const std::vector<std::string>& cells = row.cells;
  std::vector<size_t> columns;
  for (const std::string& parameter : declared_.parameters) {
    size_t at = 0;
    while (at < cells.size() &&
           (!SameWord(cells[at], parameter) || std::ranges::count(columns, at))) {
      ++at;
    }
    if (at == cells.size()) return {};
    columns.push_back(at);
  }
  // Out of their order, single letters are as likely to be values.
  const bool in_order = std::ranges::is_sorted(columns) && columns.back() + 1 == arity_;
  const bool wordy = std::ranges::all_of(columns, [&](size_t at) {
    return cells[at].size() > 1 || std::ranges::count(declared_.parameters, cells[at]) != 0;
  });
  return in_order || wordy || cells.size() > arity_ ? columns : std::vector<size_t>();
}

// A title is a row that could be no fact.
bool FactTable::SkipTitles(TableReader& reader, TableRow& row) const {
  for (size_t count = 0; reader.Next(row); ++count) {
    const size_t filled = std::ranges::find_if(row.cells, &std::string::empty) - row.cells.begin();
    if (filled >= arity_ || IsHeader(row) || count == kMostTitles) return true;
  }
  return false;
}

// The one that shows a header, or else the one that gives each row the predicate's width.
char FactTable::ChooseSeparator() const {
  std::string fitting;
  for (const char separator : {'\t', ';', ','}) {
    TableReader reader(source_, TableReader::Comments::kNone, separator);
    if (reader.separator() != separator) return reader.separator();  // the file names its own
    TableReader titled = reader;
    TableRow row;
    if (SkipTitles(titled, row) && row.cells.size() > 1 && IsHeader(row)) return separator;
    bool fits = true;
    for (size_t count = 0; fits && count < kSampleRows && reader.Next(row); ++count) {
      fits = row.cells.size() == arity_ && !row.unclosed_quote;
    }
    if (fits) fitting += separator;
  }
  if (arity_ == 1) return UnpackedName(source_.name()).ends_with(".tsv") ? '\t' : '\0';
  if (fitting == ";,") {
    throw Error({source_.name()},
                "both commas and semicolons split this table into the columns of " + Declaration() +
                    "; add a header, or a first line \"sep=;\" or \"sep=,\"");
  }
  return fitting.empty() ? '\0' : fitting[0];
}

void FactTable::Arrange() {
  if (columns_.empty()) return;
  std::vector<std::string>& cells = row_.cells;
  cells.resize(std::max(cells.size(), columns_.size()));
  std::vector<std::string> given = cells;
  for (size_t at = 0; at < columns_.size(); ++at) cells[at] = std::move(given[columns_[at]]);
}

void FactTable::TakeHeader() {
  columns_ = ColumnsOf(row_);
  for (size_t at = 0; at < row_.cells.size(); ++at) {
    if (std::ranges::count(columns_, at) == 0) columns_.push_back(at);
  }
  if (std::ranges::is_sorted(columns_)) {
    columns_.clear();
  } else {
    warnings_.push_back(
        {place(), "this row does not start with the variables of " + Declaration() +
                      ", but has them all; the columns are taken by their headings"});
  }
  Arrange();
  header_ = row_;
  std::set<std::string> seen;
  for (const std::string& heading : std::span(header_.cells).subspan(arity_)) {
    if (heading.empty() || seen.insert(absl::AsciiStrToLower(heading)).second) continue;
    throw Error(place(), "two columns have the heading " + Excerpt(heading) + "; rename one");
  }
}

void FactTable::DoubtFirstRow() {
  const std::vector<std::string>& parameters = declared_.parameters;
  const std::string header = absl::StrJoin(parameters, ", ");
  std::vector<TableRow> sample;
  TableReader ahead = reader_;
  for (TableRow row; sample.size() < kSampleRows && ahead.Next(row);) sample.push_back(row);
  bool unlike = false;
  bool recurs = false;
  for (size_t at = 0; at < row_.cells.size(); ++at) {
    const std::string& cell = row_.cells[at];
    unlike |= HasWord(parameters, cell) ||
              std::ranges::count(kUsualHeadings, absl::AsciiStrToLower(cell)) != 0 ||
              (!sample.empty() && !HasDigit(cell) && std::ranges::all_of(sample, [&](auto& row) {
                return at < row.cells.size() && HasDigit(row.cells[at]);
              }));
    for (const TableRow& row : sample) recurs |= std::ranges::count(row.cells, cell) != 0;
  }
  if (!unlike || recurs || row_.cells.size() != arity_) return;
  warnings_.push_back(
      {place(), "this row looks like a header, but is taken for a fact; a header of " +
                    declared_.name + " starts with " + header});
}

void FactTable::CheckRow() {
  const std::vector<std::string>& cells = row_.cells;
  if (row_.unclosed_quote) {
    throw Error(place(),
                "a cell starts with a quote that does not end it; in a quoted cell, write "
                "a quote twice");
  }
  const auto empty = std::ranges::find_if(cells, &std::string::empty);
  if (const size_t filled = empty - cells.begin(); filled < arity_) {
    throw Error(place(), absl::StrCat("this row has no value for ", declared_.parameters[filled],
                                      " of ", Declaration()));
  }
  for (size_t at = arity_; at < cells.size(); ++at) {
    if (cells[at].empty() || (at < header_.cells.size() && !header_.cells[at].empty())) continue;
    throw Error(place(), absl::StrCat("column ", (at < columns_.size() ? columns_[at] : at) + 1,
                                      " has no heading, and ", Declaration(), " takes ", arity_,
                                      "; further columns need a header that starts with ",
                                      absl::StrJoin(declared_.parameters, ", "),
                                      ", and a cell that holds the separator needs quotes"));
  }
  if (cells == header_.cells) {
    throw Error(place(),
                "this row repeats the header; remove it, or if it is a fact, write the "
                "header in another letter case");
  }
  if (header_doubted_ || header_.cells.size() != arity_) return;
  const auto value = std::ranges::find_first_of(cells, header_.cells);
  header_doubted_ = value != cells.end();
  if (!header_doubted_) return;
  const Location first{source_.name(), header_.line};
  warnings_.push_back({first, absl::StrCat("this row is taken for the header, though ",
                                           Excerpt(*value), " is a value in line ", row_.line,
                                           "; if it is a fact, put a header above it")});
}

// Where the comma is the decimal mark, tables have semicolons, and a point groups digits.
void FactTable::DoubtPoints() {
  const auto cell = std::ranges::find_if(row_.cells, [](const std::string& text) {
    const size_t point = text.size() - 4;
    return text.size() > 4 && text.size() < 8 && text[point] == '.' && text[0] != '0' &&
           std::ranges::count_if(text, absl::ascii_isdigit) + 1 == std::ssize(text);
  });
  points_doubted_ = cell != row_.cells.end();
  if (!points_doubted_) return;
  warnings_.push_back({place(), "the point in " + Excerpt(*cell) +
                                    " is taken for a decimal point, here and below; if it groups "
                                    "digits, save the table without it"});
}

bool FactTable::Next() {
  if (!std::exchange(unread_, false) && !reader_.Next(row_)) return false;
  Arrange();
  CheckRow();
  if (reader_.separator() == ';' && !points_doubted_) DoubtPoints();
  return true;
}

std::vector<WrittenAxiom::Annotation> FactTable::annotations() const {
  std::vector<WrittenAxiom::Annotation> all;
  for (size_t at = arity_; at < row_.cells.size(); ++at) {
    if (!row_.cells[at].empty()) all.push_back({header_.cells[at], row_.cells[at]});
  }
  return all;
}

}  // namespace elsat::rule_file
