// The hash index behind every interning table.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "elsat/base/prefetch.h"

namespace elsat {

// Hashes that are the same in every run, so that they can be computed ahead of a look-up.
uint32_t HashBytes(std::string_view bytes);

constexpr uint32_t MixHash(uint32_t seed, uint32_t value) {
  const uint64_t product = ((uint64_t{seed} << 32) | value) * 0x9E3779B97F4A7C15U;
  return static_cast<uint32_t>(((product ^ (product >> 32)) * 0xD6E8FEB86659FD93U) >> 32);
}

// Finds the index of a value that is stored elsewhere. Each slot keeps its hash, so growing the
// table reads no value, and a look-up rarely reads one that does not match.
class IdTable {
 public:
  static constexpr uint32_t kAbsent = UINT32_MAX;

  // The index with this hash for which `matches` holds, or kAbsent.
  template <typename Matches>
  uint32_t Find(uint32_t hash, Matches matches) const {
    return slots_[Probe(hash, matches)].index;
  }

  // Like Find, but where there is none, stores and returns `fresh`.
  template <typename Matches>
  uint32_t FindOrInsert(uint32_t hash, uint32_t fresh, Matches matches) {
    Slot& slot = slots_[Probe(hash, matches)];
    if (slot.index != kAbsent) return slot.index;
    slot = {hash, fresh};
    if (++size_ * 4 > slots_.size() * 3) Reserve(size_ + 1);
    return fresh;
  }

  void Prefetch(uint32_t hash) const { PrefetchAt(&slots_[hash & (slots_.size() - 1)]); }

  // Makes room for `count` entries in all.
  void Reserve(size_t count);
  // Forgets all entries, in time proportional to their number, and keeps room for as many.
  void Clear();

 private:
  struct Slot {
    uint32_t hash = 0;
    uint32_t index = kAbsent;
  };

  template <typename Matches>
  size_t Probe(uint32_t hash, Matches matches) const {
    const size_t mask = slots_.size() - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
      const Slot slot = slots_[at];
      if (slot.index == kAbsent || (slot.hash == hash && matches(slot.index))) return at;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  size_t size_ = 0;
};

}  // namespace elsat
