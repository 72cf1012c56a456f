// Searches text sixteen bytes at a time.
#pragma once

#include <bit>
#include <cstddef>
#include <cstring>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace elsat {

inline constexpr size_t kVectorBytes = 16;

// The offset of the first byte from `from` on that `matches`, or else the size of the text.
// `matches` gets an unsigned char or a vector of them, so it combines comparisons with | and &.
template <typename Matches>
[[gnu::always_inline]] inline size_t FindByte(std::string_view text, size_t from, Matches matches) {
#ifdef __SSE2__
  using Block [[gnu::vector_size(kVectorBytes)]] = unsigned char;
  for (; from + sizeof(Block) <= text.size(); from += sizeof(Block)) {
    Block block;
    std::memcpy(&block, text.data() + from, sizeof block);
    const unsigned found = _mm_movemask_epi8(std::bit_cast<__m128i>(matches(block)));
    if (found != 0) return from + std::countr_zero(found);
  }
#endif
  while (from < text.size() && !matches(static_cast<unsigned char>(text[from]))) ++from;
  return from;
}

// For FindByte: whether it is neither an ASCII letter nor a digit.
inline constexpr auto kIsNoAlphanumeric = [](auto byte) {
  const auto lower = byte | 0x20;
  return ((lower < 'a') | (lower > 'z')) & ((byte < '0') | (byte > '9'));
};

}  // namespace elsat
