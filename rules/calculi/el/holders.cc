#include "elsat/rules/calculi/el/holders.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace elsat::el {
namespace {

// An edit is often undone soon, and then the entry to cancel is among the last.
bool EraseIfRecent(auto& list, ConceptId root) {
  constexpr ptrdiff_t kRecent = 32;
  const auto found = std::find(list.end() - std::min(kRecent, std::ssize(list)), list.end(), root);
  if (found == list.end()) return false;
  list.erase(found);
  return true;
}

}  // namespace

void Holders::Reserve(size_t concepts) {
  lists_.resize(concepts);
  listed_.resize(concepts);
}

void Holders::Remember(ConceptId root, std::span<const ConceptId> subsumers) {
  remembered_[root].assign(subsumers.begin(), subsumers.end());
}

std::span<const ConceptId> Holders::Update(ConceptId root, std::span<const ConceptId> subsumers) {
  const size_t listed = std::exchange(listed_[root.index()], subsumers.size());
  std::span<const ConceptId> gained = subsumers.subspan(std::min(listed, subsumers.size()));
  std::span<const ConceptId> different = gained;
  if (const auto entry = remembered_.extract(root)) {
    std::vector<ConceptId>& before = entry.mapped();
    std::vector<ConceptId> now(subsumers.begin(), subsumers.end());
    std::ranges::sort(before);
    std::ranges::sort(now);
    difference_.clear();
    std::ranges::set_difference(before, now, std::back_inserter(difference_));
    const size_t lost = difference_.size();
    for (const ConceptId subsumer : difference_) Lose(subsumer, root);
    std::ranges::set_difference(now, before, std::back_inserter(difference_));
    different = difference_;
    gained = different.subspan(lost);
  }
  for (const ConceptId subsumer : gained) {
    const auto lost = lost_.empty() ? lost_.end() : lost_.find(subsumer);
    if (lost == lost_.end() || !EraseIfRecent(lost->second, root)) {
      lists_[subsumer.index()].push_back(root);
    } else if (lost->second.empty()) {
      lost_.erase(lost);
    }
  }
  return different;
}

void Holders::Lose(ConceptId subsumer, ConceptId root) {
  Concepts& list = lists_[subsumer.index()];
  if (EraseIfRecent(list, root)) return;
  std::vector<ConceptId>& lost = lost_[subsumer];
  lost.push_back(root);
  if (lost.size() > list.size() / 8) Purge(subsumer);
}

void Holders::Purge(ConceptId subsumer) {
  const auto entry = lost_.extract(subsumer);
  if (!entry) return;
  absl::flat_hash_map<ConceptId, int> counts;
  for (const ConceptId root : entry.mapped()) ++counts[root];
  Concepts& list = lists_[subsumer.index()];
  const auto cancelled = [&](ConceptId root) {
    const auto count = counts.find(root);
    return count != counts.end() && count->second-- > 0;
  };
  list.erase(std::remove_if(list.begin(), list.end(), cancelled), list.end());
}

std::span<const ConceptId> Holders::Of(ConceptId subsumer) {
  Purge(subsumer);
  return lists_[subsumer.index()];
}

}  // namespace elsat::el
