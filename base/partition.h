// Disjoint sets of the numbers below a bound.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

namespace elsat {

class Partition {
 public:
  explicit Partition(size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), size_t{0});
  }

  // The least member of the set.
  size_t Find(size_t member) {
    for (; parents_[member] != member; member = parents_[member]) {
      parents_[member] = parents_[parents_[member]];
    }
    return member;
  }

  // Returns whether they were apart.
  bool Unite(size_t a, size_t b) {
    a = Find(a);
    b = Find(b);
    parents_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<size_t> parents_;
};

}  // namespace elsat
