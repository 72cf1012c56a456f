#include "elsat/rules/search/sroiq/world/trail.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <set>

namespace elsat::sroiq {

void Trail::Push(Concept fact, std::vector<Concept> premises) {
  if (IndexOf(fact) / 2 >= positions_.size()) positions_.resize(IndexOf(fact) + 1);
  positions_[IndexOf(fact) / 2] = size();
  held_.Set(fact, true);
  std::erase_if(premises, [&](Concept premise) { return IsCertain(premise); });
  entries_.push_back({fact, static_cast<uint32_t>(decisions_.size()), std::move(premises)});
}

void Trail::Backtrack(uint32_t level) {
  if (level >= decisions_.size()) return;
  for (; size() > decisions_[level]; entries_.pop_back()) held_.Set(entries_.back().fact, false);
  decisions_.resize(level);
  propagated_ = std::min(propagated_, size());
  low_water_ = std::min(low_water_, size());
}

bool Trail::Decide(Concept fact) {
  decisions_.push_back(size());
  Push(fact, {});
  return Propagate();
}

bool Trail::Imply(Concept fact, std::vector<Concept> premises) {
  if (Has(fact)) return true;
  if (!Has(Not(fact))) {
    Push(fact, std::move(premises));
    return Propagate();
  }
  premises.push_back(Not(fact));
  Learn(premises);
  Propagate();
  return false;
}

bool Trail::Propagate() {
  bool smooth = true;
  while (!refuted_ && propagated_ < size()) {
    const std::vector<Concept> clash = Visit(entries_[propagated_++].fact);
    if (clash.empty()) continue;
    Learn(clash);
    smooth = false;
  }
  return smooth;
}

// Looks at the clashes that watch a new fact. Returns one that is complete, if there is one.
std::vector<Concept> Trail::Visit(Concept fact) {
  const auto watching = watches_.find(fact);
  if (watching == watches_.end()) return {};
  std::vector<Concept> complete;
  for (const uint32_t number : std::exchange(watching->second, {})) {
    std::vector<Concept>& clash = clashes_[number];
    if (clash[0] == fact) std::swap(clash[0], clash[1]);
    const auto missing =
        std::find_if(clash.begin() + 2, clash.end(), [&](Concept one) { return !Has(one); });
    if (missing != clash.end()) {
      std::swap(clash[1], *missing);
    } else if (Has(clash[0])) {
      complete = clash;
    } else if (IsOpen(clash[0])) {
      Push(Not(clash[0]), {clash.begin() + 1, clash.end()});
    }
    watches_[clash[1]].push_back(number);
  }
  return complete;
}

// Resolves until one fact is left of the last level, then goes back and denies that one.
void Trail::Learn(const std::vector<Concept>& clash) {
  std::set<uint32_t, std::greater<>> positions;
  const auto add = [&](const std::vector<Concept>& facts) {
    for (const Concept fact : facts) {
      if (!IsCertain(fact)) positions.insert(PositionOf(fact));
    }
  };
  for (add(clash); !positions.empty();) {
    const Entry& last = entries_[*positions.begin()];
    const bool decided = decisions_[last.level - 1] == *positions.begin();
    const auto next = std::next(positions.begin());
    const bool alone = next == positions.end() || entries_[*next].level < last.level;
    // A fact may be found late, and rest on earlier levels only.
    if (decided || (alone && !last.premises.empty())) break;
    positions.erase(positions.begin());
    add(last.premises);
  }
  if (positions.empty()) {
    refuted_ = true;
    return;
  }
  std::vector<Concept> learned;
  for (const uint32_t position : positions) learned.push_back(entries_[position].fact);
  Backtrack(learned.size() > 1 ? LevelOf(learned[1]) : 0);
  Push(Not(learned[0]), {learned.begin() + 1, learned.end()});
  if (learned.size() == 1) return;
  for (const Concept watched : {learned[0], learned[1]})
    watches_[watched].push_back(clashes_.size());
  clashes_.push_back(std::move(learned));
}

std::vector<Concept> Trail::Consequences(Concept decision) const {
  absl::flat_hash_set<Concept> found = {decision};
  const auto is_found = [&](Concept premise) { return found.contains(premise); };
  for (size_t at = PositionOf(decision) + 1; at < size(); ++at) {
    const Entry& entry = entries_[at];
    if (!entry.premises.empty() && std::ranges::all_of(entry.premises, is_found)) {
      found.insert(entry.fact);
    }
  }
  return {found.begin(), found.end()};
}

}  // namespace elsat::sroiq
