#include "elsat/base/id_table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace elsat {
namespace {

// Multiplies to 128 bits and folds the halves together, which mixes every input bit.
uint64_t Fold(uint64_t a, uint64_t b) {
  __extension__ using Wide = unsigned __int128;
  const Wide product = Wide{a ^ 0x9E3779B97F4A7C15U} * (b ^ 0xD6E8FEB86659FD93U);
  return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
}

template <typename Word>
uint64_t Load(const char* at) {
  Word word = 0;
  std::memcpy(&word, at, sizeof word);
  return word;
}

}  // namespace

uint32_t HashBytes(std::string_view bytes) {
  const char* at = bytes.data();
  const char* const end = at + bytes.size();
  uint64_t state = bytes.size() * 0xA24BAED4963EE407U;
  if (bytes.size() >= 16) {
    for (; end - at > 16; at += 16)
      state = Fold(Load<uint64_t>(at), Load<uint64_t>(at + 8) ^ state);
    state = Fold(Load<uint64_t>(end - 16), Load<uint64_t>(end - 8) ^ state);
  } else if (bytes.size() >= 8) {
    state = Fold(Load<uint64_t>(at), Load<uint64_t>(end - 8) ^ state);
  } else if (bytes.size() >= 4) {
    state = Fold(Load<uint32_t>(at), Load<uint32_t>(end - 4) ^ state);
  } else {
    for (; at != end; ++at) state = Fold(Load<uint8_t>(at), state);
  }
  return static_cast<uint32_t>(Fold(state, 0));
}

void IdTable::Clear() {
  slots_.assign(std::min(slots_.size(), std::bit_ceil(8 * size_ + 16)), {});
  size_ = 0;
}

void IdTable::Reserve(size_t count) {
  const size_t capacity = std::bit_ceil(count + count / 3 + 1);
  if (capacity <= slots_.size()) return;
  for (const Slot slot : std::exchange(slots_, std::vector<Slot>(capacity))) {
    if (slot.index != kAbsent) slots_[Probe(slot.hash, [](uint32_t) { return false; })] = slot;
  }
}

}  // namespace elsat
