// The terms and integers that rules make while they run, on any thread.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <mutex>
#include <vector>

#include "elsat/base/error.h"
#include "elsat/base/id_table.h"

namespace elsat::rule_file {

// Numbers them from 0, equal ones alike. Nothing moves, so reading takes no lock.
class BuiltTerms {
 public:
  struct Term {
    uint32_t symbol;
    int64_t integer;
    std::vector<uint32_t> operands;

    friend bool operator==(const Term&, const Term&) = default;
  };

  uint32_t size() const { return size_; }
  const Term& operator[](uint32_t number) const {
    return blocks_[BlockOf(number)][PlaceOf(number)];
  }

  uint32_t NumberOf(Term term, uint32_t hash) {
    Shard& shard = shards_[hash >> (32 - kShardBits)];
    const std::lock_guard lock(shard.mutex);
    const auto same = [&](uint32_t known) { return (*this)[known] == term; };
    if (const uint32_t known = shard.table.Find(hash, same); known != IdTable::kAbsent)
      return known;
    const uint32_t number = size_++;
    if (number >= kLimit) throw Undecided("the rules have made more than 2^31 terms");
    const size_t block = BlockOf(number);
    std::call_once(made_[block], [&] { blocks_[block].resize(SizeOf(block)); });
    blocks_[block][PlaceOf(number)] = std::move(term);
    return shard.table.FindOrInsert(hash, number, [](uint32_t) { return false; });
  }

 private:
  static constexpr int kShardBits = 4;
  static constexpr uint32_t kLimit = uint32_t{1} << 31;

  struct Shard {
    std::mutex mutex;
    IdTable table;
  };

  // Each block is twice as large as the one before.
  static size_t BlockOf(uint32_t number) { return std::bit_width(number + 1) - 1; }
  static size_t SizeOf(size_t block) { return size_t{1} << block; }
  static size_t PlaceOf(uint32_t number) { return size_t{number} + 1 - SizeOf(BlockOf(number)); }

  std::array<std::vector<Term>, 32> blocks_;
  std::array<std::once_flag, 32> made_;
  std::array<Shard, 1 << kShardBits> shards_;
  std::atomic<uint32_t> size_ = 0;
};

}  // namespace elsat::rule_file
