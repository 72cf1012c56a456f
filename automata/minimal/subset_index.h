// Finds out whether any of many stored sets is a subset of a given one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace elsat {

// Several families of sets of small numbers, each family a trie over its ascending sets. A search
// follows only the edges whose number is in the given set.
class SubsetIndex {
 public:
  explicit SubsetIndex(size_t families) : nodes_(families) {}

  // `set` must be ascending.
  void Add(uint32_t family, std::span<const uint32_t> set);
  bool HasSubset(uint32_t family, std::span<const uint32_t> set);

 private:
  // 0 is a root, so as a child or sibling it means none. A stored set makes its supersets
  // irrelevant, so the node that ends it has no children.
  static constexpr uint32_t kEndOfSet = UINT32_MAX;
  struct Node {
    uint32_t number = 0;
    uint32_t first_child = 0;
    uint32_t next_sibling = 0;
  };

  std::vector<Node> nodes_;
  std::vector<uint8_t> wanted_;  // by number; all 0 between searches
  std::vector<uint32_t> pending_;
};

}  // namespace elsat
