#include "elsat/ontology/io/table.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "elsat/ontology/io/archive.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

// Text that is pasted from a web page brings no-break spaces along.
std::string_view TrimmedCell(std::string_view cell) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  for (size_t size = SIZE_MAX; cell.size() < size;) {
    size = cell.size();
    cell = Trimmed(cell);
    if (cell.starts_with(kNoBreakSpace)) cell.remove_prefix(kNoBreakSpace.size());
    if (cell.ends_with(kNoBreakSpace)) cell.remove_suffix(kNoBreakSpace.size());
  }
  return cell;
}

}  // namespace

TableReader::TableReader(const Source& source, Comments comments, char separator)
    : source_(source), comments_(comments), rest_(source.text()) {
  if (IsArchive(rest_) || rest_.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error({source.name()}, "this is a workbook or an archive; save the table as CSV or TSV");
  }
  if (rest_.starts_with("sep=") && rest_.find('\n') == 5) {
    separator_ = rest_[4];
    rest_.remove_prefix(6);
    ++line_;
  } else {
    separator_ = separator != '\0' ? separator : BestSeparator();
  }
}

bool TableReader::Next(TableRow& row) {
  const std::string_view text = Split(row);
  source_.RequireUtf8(text);
  return !text.empty();
}

// The wrong one leaves rows unsplit and quotes astray. If that does not decide, a tab wins, since
// it is seldom text; then the most rows of one width; then a semicolon, since numbers and names
// hold more commas.
char TableReader::BestSeparator() const {
  constexpr int kSampleRows = 100;
  char best = '\t';
  std::tuple<int64_t, bool, int> best_score = {INT64_MIN, false, 0};
  for (const char separator : {'\t', ';', ','}) {
    TableReader trial = *this;
    trial.separator_ = separator;
    std::map<size_t, int> rows_of_width;
    int unsplit = 0;
    int alike = 0;
    TableRow row;
    for (int count = 0; count < kSampleRows && !trial.Split(row).empty(); ++count) {
      unsplit += row.cells.size() < 2 ? 1 : 0;
      alike = std::max(alike, ++rows_of_width[row.cells.size()]);
    }
    const std::tuple score = {-unsplit - trial.stray_quotes_, separator == '\t', alike};
    if (score <= best_score) continue;
    best = separator;
    best_score = score;
  }
  return best;
}

std::string_view TableReader::Split(TableRow& row) {
  row.cells.clear();
  row.unclosed_quote = false;
  while (!rest_.empty()) {
    const std::string_view start = rest_;
    row.line = line_;
    const size_t first = rest_.find_first_not_of(" \t");
    if (comments_ == Comments::kAfterHash && first != std::string_view::npos &&
        rest_[first] == '#') {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
      ++line_;
      continue;
    }
    for (bool more = true; more;) {
      std::string& cell = row.cells.emplace_back();
      if (!TakeQuoted(cell)) {
        const auto ends = [&](char byte) { return byte == separator_ || byte == '\n'; };
        const size_t length = std::ranges::find_if(rest_, ends) - rest_.begin();
        cell = TrimmedCell(rest_.substr(0, length));
        stray_quotes_ += cell.find('"') != std::string::npos ? 1 : 0;
        row.unclosed_quote |= cell.starts_with('"');
        rest_.remove_prefix(length);
      }
      more = rest_.starts_with(separator_);
      if (!rest_.empty()) rest_.remove_prefix(1);
    }
    ++line_;
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) return start.substr(0, start.size() - rest_.size());
  }
  return rest_;
}

// A cell is quoted only if its closing quote ends it.
bool TableReader::TakeQuoted(std::string& cell) {
  constexpr size_t kNone = std::string_view::npos;
  const size_t open = rest_.find_first_not_of(' ');
  if (open == kNone || rest_[open] != '"') return false;
  size_t close = rest_.find('"', open + 1);
  while (close != kNone && rest_.substr(close + 1).starts_with('"')) {
    close = rest_.find('"', close + 2);
  }
  if (close == kNone) return false;
  const size_t end = std::min(rest_.find_first_not_of(" \r", close + 1), rest_.size());
  if (end < rest_.size() && rest_[end] != separator_ && rest_[end] != '\n') return false;
  const std::string_view inside = rest_.substr(open + 1, close - open - 1);
  cell = absl::StrReplaceAll(std::string(TrimmedCell(inside)), {{"\"\"", "\""}});
  line_ += std::ranges::count(inside, '\n');
  rest_.remove_prefix(end);
  return true;
}

}  // namespace elsat
