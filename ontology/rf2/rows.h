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

// By its header. Throws an Error for a table whose name promises other columns.
Rf2Kind Rf2KindOfTable(const Source& source);

// The latest version of a component.
struct Rf2Row {
  static constexpr size_t kMostColumns = 9;

  // A column that holds a SNOMED CT identifier.
  uint64_t Id(size_t column) const;

  Reading* table;
  uint32_t line;
  uint32_t number;  // among the rows of all tables of its kind
  bool active;
  std::string_view text;
  std::array<std::string_view, kMostColumns> cells;
};

// Of the rows with one id, in all tables, the one with the latest effectiveTime is in force. An
// empty time is the latest, and among equals the later table wins.
class Rf2Rows {
 public:
  // The rows of one block stand together in one table. Blocks do not depend on the threads.
  using Block = std::span<const Rf2Row>;
  using Filter = absl::FunctionRef<bool(uint32_t number, std::string_view text)>;

  // Checks every row. The tables must outlive this.
  Rf2Rows(Rf2Kind kind, std::span<const std::unique_ptr<Reading>> tables, const Workers& workers);

  size_t size() const { return versions_.size(); }

  // Gives each block to `prepare`, in parallel, and what that made to `consume`, in order. Rows
  // that the filter rejects are not even split.
  template <typename Result, typename Prepare, typename Consume>
  void Scan(Prepare prepare, Consume consume, Filter filter = AnyRow) const {
    std::vector<Result> window(size_t{3} * workers_.size());
    workers_.Pipeline(
        chunks_.size(), window.size(),
        [&](size_t chunk) {
          prepare(Block(RowsOf(chunks_[chunk], filter)), window[chunk % window.size()]);
        },
        [&](size_t chunk) { consume(*chunks_[chunk].table, window[chunk % window.size()]); });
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
  struct Chunk {
    Reading* table;
    std::string_view text;  // whole lines
    size_t first = 0;       // of its versions, one for each line
    size_t count = 0;
    uint32_t line = 0;
  };

  static bool AnyRow(uint32_t /*number*/, std::string_view /*text*/) { return true; }

  void Cut(Reading& table);
  void Check(const Chunk& chunk, std::vector<Version>& versions) const;
  void Supersede(size_t first, IdTable& latest);
  std::vector<Rf2Row> RowsOf(const Chunk& chunk, Filter filter) const;

  const Workers& workers_;
  size_t columns_;
  std::vector<Chunk> chunks_;
  std::vector<Version> versions_;
};

}  // namespace elsat
