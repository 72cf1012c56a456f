// The tables of one kind in an RF2 release, and which of their rows are in force.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/workers.h"
#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/rf2/files.h"

namespace elsat {

// By its header. Throws an Error for a table whose name or last column promises other columns.
Rf2Kind Rf2KindOfTable(const Source& source);

// One version of a component.
struct Rf2Row {
  static constexpr size_t kMostColumns = 9;

  // A column that holds a SNOMED CT identifier.
  uint64_t Id(size_t column) const;

  Reading* table;
  uint32_t line;    // unknown while the rows are first read
  uint32_t number;  // among the rows of all tables of its kind; until then, of its block
  bool active;
  std::string_view text;
  std::array<std::string_view, kMostColumns> cells;
};

// Of the rows with one id, in all tables, the one with the latest effectiveTime is in force. An
// empty time is the latest, and among equals the later table wins.
class Rf2Rows {
 public:
  // The rows of one block are of one table. Blocks do not depend on the threads.
  using Block = std::span<const Rf2Row>;

  // The tables must outlive this.
  Rf2Rows(Rf2Kind kind, std::span<const std::unique_ptr<Reading>> tables, const Workers& workers);

  // Reads all rows, once. Which are in force is known only at the end, but reading them again would
  // take as long. So `digest` gets each block, in parallel, and notes what it needs of a row as a
  // Gist, with the row's number as its member `row`. Then `take` gets those in force, in order.
  template <typename Gist, typename Digest, typename Take>
  void Read(Digest digest, Take take) {
    std::vector<std::vector<Gist>> gists(chunks_.size());
    ReadChunks([&](size_t chunk, Block block) { digest(block, gists[chunk]); });
    for (size_t chunk = 0; chunk < chunks_.size(); ++chunk) {
      std::vector<Gist> own = std::move(gists[chunk]);
      for (Gist& gist : own) gist.row += chunks_[chunk].first;
      std::erase_if(own, [&](const Gist& gist) { return versions_[gist.row].superseded; });
      take(*tables_[chunks_[chunk].table].reading, own);
    }
  }

  size_t size() const { return versions_.size(); }
  uint32_t LineOf(uint32_t number) const { return TableOf(number)->LineOf(number); }

  // Gives these rows to `prepare` block by block, in parallel, and what that made to `consume`, in
  // order. The rows of each table keep their order.
  template <typename Result, typename Prepare, typename Consume>
  void Scan(std::vector<uint32_t> numbers, Prepare prepare, Consume consume) const {
    const std::vector<Selection> blocks = Blocks(numbers);
    std::vector<Result> window(size_t{3} * workers_.size());
    workers_.Pipeline(
        blocks.size(), window.size(),
        [&](size_t at) { prepare(Block(RowsOf(blocks[at])), window[at % window.size()]); },
        [&](size_t at) { consume(*blocks[at].table->reading, window[at % window.size()]); });
  }

 private:
  struct Version {
    const char* text;
    uint32_t size;
    uint32_t hash;  // of the id
    uint32_t time : 31;
    uint32_t superseded : 1;  // or no row at all
    uint32_t best;            // of the versions with this id, if this is the first
  };
  struct Table {
    uint32_t LineOf(uint32_t number) const { return line + number - first; }

    Reading* reading;
    uint32_t line;            // of its first version; it has one for each line
    size_t first = SIZE_MAX;  // that version
  };
  struct Chunk {
    size_t table;
    std::string_view text;  // whole lines
    size_t first = 0;       // of its versions
  };
  struct Selection {
    const Table* table;
    std::span<const uint32_t> numbers;
  };

  void Cut(Reading& table);
  void ReadChunks(absl::FunctionRef<void(size_t chunk, Block block)> digest);
  void Split(const Chunk& chunk, std::vector<Version>& versions, std::vector<Rf2Row>& rows) const;
  const Table* TableOf(uint32_t number) const;
  void Supersede(size_t first, IdTable& latest);
  std::vector<Selection> Blocks(std::vector<uint32_t>& numbers) const;
  std::vector<Rf2Row> RowsOf(Selection block) const;

  const Workers& workers_;
  size_t columns_;
  std::vector<Table> tables_;  // that have rows
  std::vector<Chunk> chunks_;
  std::vector<Version> versions_;
};

}  // namespace elsat
