// A flat table in which a few rows can be replaced.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "elsat/base/rows.h"

namespace elsat {

// A replaced row lies beside the table until it is as it was, so a table that is never changed
// costs what Rows do, and changes that cancel out leave nothing behind.
template <typename T>
class PatchedRows {
 public:
  PatchedRows() = default;
  explicit PatchedRows(Rows<T> rows) : rows_(std::move(rows)) {}

  size_t size() const { return rows_.size(); }

  std::span<const T> operator[](size_t row) const {
    if (!patches_.empty()) [[unlikely]] {
      if (const auto patch = patches_.find(row); patch != patches_.end()) return patch->second;
    }
    return rows_[row];
  }

  void Add(std::span<const T> row) { rows_.Add(row); }

  // `change` gets the row as a vector.
  void Change(size_t row, auto change) {
    const std::span<const T> first = rows_[row];
    const auto patch = patches_.try_emplace(row, first.begin(), first.end()).first;
    change(patch->second);
    if (std::ranges::equal(patch->second, first)) patches_.erase(patch);
  }

  // Makes it what it was at first.
  void Revert(size_t row) { patches_.erase(row); }

 private:
  Rows<T> rows_;
  absl::flat_hash_map<size_t, std::vector<T>> patches_;
};

}  // namespace elsat
