// An order of terms that depends on what they say, and not on when they were read.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

class TermOrder {
 public:
  // Keeps all operands as they were written.
  explicit TermOrder(const Terms& terms) : terms_(terms) {}

  // Sorts the operands of the sets among these terms, which include all their parts.
  void SortSets(const std::vector<bool>& chosen);

  const Terms& terms() const { return terms_; }
  // A set has no repeats, unless it would be too short without them.
  std::span<const TermId> operands(TermId term) const {
    if (term.index() >= is_changed_.size() || !is_changed_[term.index()])
      return terms_.operands(term);
    const auto [first, count] = changed_.find(term)->second;
    return std::span(sorted_).subspan(first, count);
  }

  // Negative if `a` comes first. None comes before all, and a name before an expression.
  int Compare(TermId a, TermId b) const;
  bool operator()(TermId a, TermId b) const { return Compare(a, b) < 0; }

 private:
  const Terms& terms_;
  std::vector<bool> is_changed_;
  absl::flat_hash_map<TermId, std::pair<uint32_t, uint32_t>> changed_;  // a range of `sorted_`
  std::vector<TermId> sorted_;
};

}  // namespace elsat
