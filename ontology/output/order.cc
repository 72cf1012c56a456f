#include "elsat/ontology/output/order.h"

#include <algorithm>
#include <functional>

namespace elsat {
namespace {

// An entity is declared, then defined, and then described.
int RankOf(Kind kind) {
  if (kind == Kind::kDeclaration) return -2;
  return kind == Kind::kEquivalentClasses ? -1 : static_cast<int>(kind);
}

}  // namespace

void TermOrder::SortSets(const std::vector<bool>& chosen) {
  is_changed_.resize(chosen.size());
  std::vector<TermId> members;
  for (size_t index = 0; index < chosen.size(); ++index) {
    const TermId term(index);
    const std::span<const TermId> written = terms_.operands(term);
    if (!chosen[index] || written.size() < 2) continue;
    const KindInfo& info = InfoOf(terms_.kind(term));
    if (info.repetition != Repetition::kSet && info.repetition != Repetition::kBag) continue;
    members.assign(written.begin(), written.end());
    const auto repeated = members.begin() + (info.positions - 1);
    std::sort(repeated, members.end(), std::cref(*this));
    if (info.repetition == Repetition::kSet) {
      members.erase(std::unique(repeated, members.end()), members.end());
      if (members.size() < info.min_operands) members.push_back(members.back());
    }
    if (std::ranges::equal(members, written)) continue;
    is_changed_[index] = true;
    changed_[term] = {sorted_.size(), members.size()};
    sorted_.insert(sorted_.end(), members.begin(), members.end());
  }
}

int TermOrder::Compare(TermId a, TermId b) const {
  if (a == b) return 0;
  if (!a || !b) return a ? 1 : -1;
  const Kind kind = terms_.kind(a);
  if (kind != terms_.kind(b)) return RankOf(kind) - RankOf(terms_.kind(b));
  if (kind == Kind::kNumber) return terms_.number(a) < terms_.number(b) ? -1 : 1;
  if (IsLeaf(kind)) return terms_.text(a).compare(terms_.text(b));
  const std::span<const TermId> left = operands(a);
  const std::span<const TermId> right = operands(b);
  const auto [one, other] = std::ranges::mismatch(left, right);
  if (one != left.end() && other != right.end()) return Compare(*one, *other);
  return left.size() < right.size() ? -1 : 1;
}

}  // namespace elsat
