#include "elsat/automata/minimal/subset_index.h"

namespace elsat {

void SubsetIndex::Add(uint32_t family, std::span<const uint32_t> set) {
  if (!set.empty() && set.back() >= wanted_.size()) wanted_.resize(set.back() + 1);
  uint32_t at = family;
  for (const uint32_t number : set) {
    uint32_t child = nodes_[at].first_child;
    if (child == kEndOfSet) return;
    while (child != 0 && nodes_[child].number != number) child = nodes_[child].next_sibling;
    if (child == 0) {
      child = static_cast<uint32_t>(nodes_.size());
      nodes_.push_back({number, 0, nodes_[at].first_child});
      nodes_[at].first_child = child;
    }
    at = child;
  }
  nodes_[at].first_child = kEndOfSet;
}

bool SubsetIndex::HasSubset(uint32_t family, std::span<const uint32_t> set) {
  const uint32_t first = nodes_[family].first_child;
  if (first == 0 || first == kEndOfSet) return first == kEndOfSet;
  while (!set.empty() && set.back() >= wanted_.size()) set = set.first(set.size() - 1);

  for (const uint32_t number : set) wanted_[number] = 1;
  pending_.assign(1, first);
  while (!pending_.empty() && pending_.back() != kEndOfSet) {
    uint32_t child = pending_.back();
    pending_.pop_back();
    for (; child != 0; child = nodes_[child].next_sibling) {
      if (wanted_[nodes_[child].number] == 0) continue;
      pending_.push_back(nodes_[child].first_child);
      if (pending_.back() == kEndOfSet) break;
    }
  }
  for (const uint32_t number : set) wanted_[number] = 0;
  return !pending_.empty();
}

}  // namespace elsat
