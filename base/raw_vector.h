// A vector that leaves new elements unwritten.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace elsat {

template <typename T>
struct RawAllocator : std::allocator<T> {
  static_assert(std::is_trivially_copyable_v<T>);

  // NOLINTBEGIN(readability-identifier-naming): the standard library's names
  template <typename Other>
  struct rebind {
    using other = RawAllocator<Other>;
  };
  void construct(T* /*place*/) {}
  void construct(T* place, const T& value) { std::construct_at(place, value); }
  // NOLINTEND(readability-identifier-naming)
};

// The first write to fresh memory is dear. So `resize` leaves it to the threads that fill the
// vector, and room that stays unused costs nothing. An element must be written before it is read.
template <typename T>
using RawVector = std::vector<T, RawAllocator<T>>;

}  // namespace elsat
