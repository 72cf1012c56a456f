// Flat containers: a table with rows of any lengths in two arrays, and sets as sorted vectors.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>
#include "elsat/base/error.h"

namespace elsat {

template <typename T>
class Rows {
 public:
  // Sorts values into `count` rows, keeping their order. `for_each` is called twice with a
  // function `put(row, value)`, and must put the same values both times.
  template <typename ForEach>
  static Rows Group(size_t count, ForEach for_each) {
    Rows rows;
    rows.starts_.assign(count + 2, 0);
    size_t total = 0;
    for_each([&](size_t row, const T&) {
      ++rows.starts_[row + 2];
      ++total;
    });
    for (size_t row = 2; row < count + 2; ++row) rows.starts_[row] += rows.starts_[row - 1];
    rows.values_.resize(Offset(total));
    for_each([&](size_t row, const T& value) { rows.values_[rows.starts_[row + 1]++] = value; });
    rows.starts_.pop_back();
    return rows;
  }

  // The rows of all these, one table after another.
  static Rows Join(std::span<const Rows> parts) {
    size_t count = 1;
    size_t total = 0;
    for (const Rows& part : parts) {
      count += part.size();
      total += part.values_.size();
    }
    Rows rows;
    rows.starts_.reserve(count);
    rows.values_.reserve(Offset(total));
    for (const Rows& part : parts) {
      const uint32_t offset = rows.starts_.back();
      for (const uint32_t end : std::span(part.starts_).subspan(1))
        rows.starts_.push_back(offset + end);
      rows.values_.insert(rows.values_.end(), part.values_.begin(), part.values_.end());
    }
    return rows;
  }

  void Add(std::span<const T> row) {
    values_.insert(values_.end(), row.begin(), row.end());
    starts_.push_back(Offset(values_.size()));
  }

  size_t size() const { return starts_.size() - 1; }

  std::span<const T> operator[](size_t row) const {
    return {values_.data() + starts_[row], values_.data() + starts_[row + 1]};
  }

  // All rows, one after another.
  std::span<const T> values() const { return values_; }

  friend bool operator==(const Rows&, const Rows&) = default;

 private:
  static uint32_t Offset(size_t count) {
    if (count > UINT32_MAX) throw Undecided("a table is past the limit of 2^32 entries");
    return static_cast<uint32_t>(count);
  }

  std::vector<uint32_t> starts_ = {0};
  std::vector<T> values_;
};

template <typename T>
void SortUnique(std::vector<T>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace elsat
