// Fetches memory ahead of its use, so that several cache misses can overlap.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

namespace elsat {

// The address need not be valid.
[[gnu::always_inline]] inline void PrefetchAt(const void* address) {
  __builtin_prefetch(address);
  // GCC takes a function that only prefetches for one without effect, and drops the calls to it.
  asm volatile("");
}

// Of a long array only the start, since the processor sees the rest coming.
template <typename T>
[[gnu::always_inline]] inline void PrefetchAll(std::span<const T> values) {
  constexpr size_t kLine = 64;
  const auto bytes = std::as_bytes(values).first(std::min(values.size_bytes(), 8 * kLine));
  for (size_t at = 0; at < bytes.size(); at += kLine) PrefetchAt(&bytes[at]);
  if (!bytes.empty()) PrefetchAt(&bytes.back());
}

}  // namespace elsat
