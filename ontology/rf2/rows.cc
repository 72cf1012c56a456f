#include "elsat/ontology/rf2/rows.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>
#include <tuple>

#include "elsat/base/prefetch.h"
#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr size_t kChunkBytes = size_t{1} << 17;
constexpr uint32_t kUnpublished = 99999999;

constexpr std::string_view kFirstColumns = "id\teffectiveTime\tactive\tmoduleId\t";
// In the order of Rf2Kind.
constexpr auto kFurtherColumns = std::to_array<std::string_view>({
    "refsetId\treferencedComponentId\towlExpression",
    "definitionStatusId",
    "conceptId\tlanguageCode\ttypeId\tterm\tcaseSignificanceId",
    "refsetId\treferencedComponentId\tacceptabilityId",
});

// Removes a line from the text, and gives it without its end.
std::string_view TakeLine(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  while (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

bool IsBlank(std::string_view line) { return Trimmed(line).empty() || line.starts_with('#'); }

std::string_view TakeHeader(std::string_view& text) {
  std::string_view header;
  while (!text.empty() && IsBlank(header)) header = TakeLine(text);
  return Trimmed(header);
}

// Fills as many cells as there are, and gives the number that the line has. A line's tabs are
// close together, so they are found eight bytes at a time and not by a call for each.
size_t SplitCells(std::string_view line, std::span<std::string_view> cells) {
  static_assert(std::endian::native == std::endian::little);
  constexpr uint64_t kOnes = 0x0101010101010101U;
  size_t count = 0;
  size_t start = 0;
  const auto end_at = [&](size_t end) {
    if (count < cells.size()) cells[count] = {line.data() + start, end - start};
    ++count;
    start = end + 1;
  };
  size_t at = 0;
  for (uint64_t word = 0; at + sizeof word <= line.size(); at += sizeof word) {
    std::memcpy(&word, &line[at], sizeof word);
    word ^= kOnes * '\t';
    uint64_t tabs = ~(((word & kOnes * 0x7F) + kOnes * 0x7F) | word) & kOnes * 0x80;
    for (; tabs != 0; tabs &= tabs - 1) end_at(at + std::countr_zero(tabs) / 8);
  }
  for (; at < line.size(); ++at) {
    if (line[at] == '\t') end_at(at);
  }
  end_at(line.size());
  return count;
}

// An identifier has at most 18 digits, so nothing overflows.
template <typename Number>
bool ParseDigits(std::string_view text, Number& number) {
  number = 0;
  bool valid = !text.empty() && text.size() <= std::numeric_limits<Number>::digits10;
  for (const char byte : text) {
    const auto digit = static_cast<unsigned char>(byte - '0');
    valid &= digit < 10;
    number = number * 10 + digit;
  }
  return valid;
}

[[noreturn]] void FailAt(const Reading& table, std::string_view part, const std::string& message) {
  throw Error(table.source().Locate(part.data() - table.source().text().data()), message);
}

}  // namespace

Rf2Kind Rf2KindOfTable(const Source& source) {
  std::string_view text = source.text();
  const std::string_view header = TakeHeader(text);
  const auto columns_of = [](size_t kind) {
    return std::string(kFirstColumns).append(kFurtherColumns[kind]);
  };
  Rf2Kind named = Rf2KindOfName(source.name());
  for (size_t kind = 0; kind < kFurtherColumns.size(); ++kind) {
    const std::string_view last =
        kFurtherColumns[kind].substr(kFurtherColumns[kind].rfind('\t') + 1);
    if (absl::StrContains(absl::AsciiStrToLower(std::string(header)),
                          absl::AsciiStrToLower(std::string(last)))) {
      named = static_cast<Rf2Kind>(kind);
    }
    if (absl::EqualsIgnoreCase(std::string(header), columns_of(kind))) {
      return static_cast<Rf2Kind>(kind);
    }
  }
  if (named >= Rf2Kind::kStated) return named;
  throw Error({source.name(), 1},
              "expected the columns " +
                  absl::StrReplaceAll(columns_of(static_cast<size_t>(named)), {{"\t", ", "}}) +
                  ", with tabs between them");
}

uint64_t Rf2Row::Id(size_t column) const {
  uint64_t id = 0;
  if (ParseDigits(cells[column], id)) return id;
  const bool rounded = cells[column].find("E+") != std::string_view::npos;
  FailAt(*table, cells[column],
         "expected an identifier, but found " + Excerpt(cells[column]) +
             (rounded ? "; a spreadsheet has rounded it, so use the original file" : ""));
}

Rf2Rows::Rf2Rows(Rf2Kind kind, std::span<const std::unique_ptr<Reading>> tables,
                 const Workers& workers)
    : workers_(workers),
      columns_(5 + std::ranges::count(kFurtherColumns[static_cast<size_t>(kind)], '\t')) {
  for (const std::unique_ptr<Reading>& table : tables) Cut(*table);
}

void Rf2Rows::ReadChunks(absl::FunctionRef<void(size_t, Block)> digest) {
  IdTable latest;
  std::vector<std::pair<std::vector<Version>, std::vector<Rf2Row>>> window(size_t{3} *
                                                                           workers_.size());
  const auto split = [&](size_t index) {
    auto& [versions, rows] = window[index % window.size()];
    Split(chunks_[index], versions, rows);
    if (!rows.empty()) digest(index, rows);
  };
  const auto add = [&](size_t index) {
    Table& table = tables_[chunks_[index].table];
    table.reading->options().cancellation.ThrowIfCancelled();
    const std::vector<Version>& more = window[index % window.size()].first;
    if (index == 0 && chunks_.size() > 1) {
      // No table has rows of fewer than 40 bytes but a damaged one.
      const size_t expected = std::min(more.size(), kChunkBytes / 40) * chunks_.size();
      versions_.reserve(expected + expected / 4);
      latest.Reserve(expected);
    }
    const size_t first = chunks_[index].first = versions_.size();
    table.first = std::min(table.first, first);
    if (first + more.size() > kMaxTerms) {
      table.reading->Fail(0, "the tables are past the limit of 2^30 rows");
    }
    versions_.insert(versions_.end(), more.begin(), more.end());
    Supersede(first, latest);
  };
  workers_.Pipeline(chunks_.size(), window.size(), split, add);
}

void Rf2Rows::Cut(Reading& table) {
  std::string_view text = table.source().text();
  TakeHeader(text);
  if (text.empty()) return;
  tables_.push_back(
      {&table, table.source().Locate(table.source().text().size() - text.size()).line});
  while (!text.empty()) {
    const size_t size = std::min(text.find('\n', kChunkBytes), text.size() - 1) + 1;
    chunks_.push_back({tables_.size() - 1, text.substr(0, size)});
    text.remove_prefix(size);
  }
}

void Rf2Rows::Split(const Chunk& chunk, std::vector<Version>& versions,
                    std::vector<Rf2Row>& rows) const {
  Reading& table = *tables_[chunk.table].reading;
  table.source().RequireUtf8(chunk.text);
  versions.clear();
  rows.clear();
  Rf2Row row = {.table = &table};
  for (std::string_view text = chunk.text; !text.empty();) {
    const std::string_view line = TakeLine(text);
    if (IsBlank(line)) {
      versions.push_back({.superseded = 1});
      continue;
    }
    if (line.size() > kMaxTokenBytes) FailAt(table, line, TooLongMessage());
    const size_t count = SplitCells(line, row.cells);
    // Empty cells may follow, as they do after a spreadsheet.
    if (count < columns_ ||
        (count > columns_ && line.size() - line.find_last_not_of('\t') <= count - columns_)) {
      FailAt(table, line,
             "expected " + std::to_string(columns_) +
                 " columns with tabs between them, but found " + std::to_string(count) +
                 (text.empty() && count < columns_ ? "; is the file cut short?" : ""));
    }
    const auto [id, when, active] = std::tie(row.cells[0], row.cells[1], row.cells[2]);
    uint32_t time = kUnpublished;
    if (id.empty()) FailAt(table, line, "this row has no id");
    if (!when.empty() && (when.size() != 8 || !ParseDigits(when, time))) {
      FailAt(table, when, "expected a date such as 20250131, but found " + Excerpt(when));
    }
    if (active != "0" && active != "1") {
      FailAt(table, active, "expected 0 or 1 for \"active\", but found " + Excerpt(active));
    }
    row.number = versions.size();
    row.active = active == "1";
    rows.push_back(row);
    versions.push_back({line.data(), static_cast<uint32_t>(line.size()), HashBytes(id), time, 0});
  }
}

// `latest` finds the first version of an id, and that knows the best so far.
void Rf2Rows::Supersede(size_t first, IdTable& latest) {
  constexpr size_t kLead = 12;
  const auto id_of = [](const Version& version) {
    const std::string_view line(version.text, version.size);
    return line.substr(0, line.find('\t'));
  };
  for (size_t at = first; at < versions_.size(); ++at) {
    if (at + kLead < versions_.size()) latest.Prefetch(versions_[at + kLead].hash);
    Version& version = versions_[at];
    if (version.superseded) continue;
    const uint32_t earliest = latest.FindOrInsert(version.hash, at, [&](uint32_t other) {
      return id_of(versions_[other]) == id_of(version);
    });
    uint32_t& best = versions_[earliest].best;
    if (earliest == at) {
      best = at;
    } else if (version.time < versions_[best].time) {
      version.superseded = 1;
    } else {
      versions_[std::exchange(best, at)].superseded = 1;
    }
  }
}

const Rf2Rows::Table* Rf2Rows::TableOf(uint32_t number) const {
  return &*std::prev(std::ranges::upper_bound(tables_, size_t{number}, {}, &Table::first));
}

std::vector<Rf2Rows::Selection> Rf2Rows::Blocks(std::vector<uint32_t>& numbers) const {
  constexpr size_t kRowsInBlock = 512;
  const auto table_of = [this](uint32_t number) { return TableOf(number); };
  if (!std::ranges::is_sorted(numbers, {}, table_of))
    std::ranges::stable_sort(numbers, {}, table_of);
  std::vector<Selection> blocks;
  for (std::span<const uint32_t> rest = numbers; !rest.empty();) {
    const Table* const table = table_of(rest.front());
    const size_t own = std::ranges::upper_bound(rest, table, {}, table_of) - rest.begin();
    blocks.push_back({table, rest.first(std::min(own, kRowsInBlock))});
    rest = rest.subspan(blocks.back().numbers.size());
  }
  return blocks;
}

std::vector<Rf2Row> Rf2Rows::RowsOf(Selection block) const {
  constexpr size_t kCacheLine = 64;
  block.table->reading->options().cancellation.ThrowIfCancelled();
  std::vector<Rf2Row> rows;
  rows.reserve(block.numbers.size());
  for (const uint32_t number : block.numbers) {
    rows.push_back({.table = block.table->reading,
                    .line = block.table->LineOf(number),
                    .number = number,
                    .text = {versions_[number].text, versions_[number].size}});
  }
  for (size_t at = 0; at < rows.size(); ++at) {
    const std::string_view ahead = rows[std::min(at + 4, rows.size() - 1)].text;
    for (size_t byte = 0; byte < ahead.size(); byte += kCacheLine) PrefetchAt(&ahead[byte]);
    SplitCells(rows[at].text, rows[at].cells);
    rows[at].active = rows[at].cells[2] == "1";
  }
  return rows;
}

}  // namespace elsat
