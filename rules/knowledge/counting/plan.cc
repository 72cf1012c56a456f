#include "elsat/rules/knowledge/counting/plan.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "elsat/base/error.h"
#include "elsat/base/partition.h"
#include "elsat/base/rows.h"
#include "elsat/rules/knowledge/counting/integer_program.h"

namespace elsat::sroiq {
namespace {

using Numbers = std::vector<uint32_t>;

bool Lists(const Numbers& numbers, uint32_t one) {
  return std::ranges::binary_search(numbers, one);
}
void Enter(Numbers& numbers, uint32_t one) {
  numbers.insert(std::ranges::lower_bound(numbers, one), one);
}

// Plans for the minimums in some of the exclusions, under those alone.
class Planner {
 public:
  Planner(const Counts& counts, const std::vector<size_t>& exclusions,
          const Cancellation& cancellation)
      : counts_(counts), cancellation_(cancellation) {
    for (const size_t at : exclusions) {
      const Exclusion& exclusion = *exclusions_.emplace_back(&counts.exclusions[at]);
      minimums_.insert(minimums_.end(), exclusion.serves.begin(), exclusion.serves.end());
    }
    SortUnique(minimums_);
  }

  std::optional<std::vector<Batch>> Solve() {
    std::optional<std::vector<Batch>> batches = Greedily();
    return batches ? batches : Exactly();
  }

 private:
  const Exclusion* Against(const Batch& batch) const {
    const auto is_counted = [&](uint32_t limit) { return Lists(batch.counted, limit); };
    for (const Exclusion* const exclusion : exclusions_) {
      if (std::ranges::includes(batch.serves, exclusion->serves) &&
          std::ranges::none_of(exclusion->avoids, is_counted)) {
        return exclusion;
      }
    }
    return nullptr;
  }

  // Has as many of the batch as there is room for serve one more minimum. Its size may become 0.
  Batch Extend(Batch batch, uint32_t minimum, std::vector<uint64_t>& room) const {
    Enter(batch.serves, minimum);
    Numbers entered;
    while (const Exclusion* const exclusion = batch.size > 0 ? Against(batch) : nullptr) {
      if (exclusion->avoids.empty()) return {};
      const uint32_t limit =
          std::ranges::max(exclusion->avoids, {}, [&](uint32_t one) { return room[one]; });
      Enter(batch.counted, entered.emplace_back(limit));
      batch.size = std::min(batch.size, room[limit]);
    }
    for (const uint32_t limit : entered) room[limit] -= batch.size;
    return batch;
  }

  // Each minimum gets new neighbours while there is room, and then shares those of the others.
  std::optional<std::vector<Batch>> Greedily() const {
    std::vector<Batch> batches;
    std::vector<uint64_t> room = counts_.room;
    for (const uint32_t minimum : minimums_) {
      uint64_t wanted = counts_.wanted[minimum];
      const size_t earlier = batches.size();
      for (size_t source = 0; wanted > 0 && source <= earlier; ++source) {
        Batch shared = source == 0 ? Batch{.size = wanted} : batches[source - 1];
        shared.size = std::min(shared.size, wanted);
        shared = Extend(std::move(shared), minimum, room);
        wanted -= shared.size;
        if (source > 0) batches[source - 1].size -= shared.size;
        batches.push_back(std::move(shared));
      }
      if (wanted > 0) return std::nullopt;
      std::erase_if(batches, [](const Batch& batch) { return batch.size == 0; });
    }
    return batches;
  }

  // All kinds that serve and avoid as much as they can, and some others. `kept` may not be given
  // up.
  void ListKinds(const Batch& kind, Exclusion kept) {
    cancellation_.ThrowIfCancelled();
    const Exclusion* const exclusion = Against(kind);
    if (exclusion == nullptr) {
      if (!kind.serves.empty() && IsMaximal(kind)) kinds_.push_back(kind);
      if (kinds_.size() <= kMaxKinds) return;
      throw Undecided("the cardinalities of one element allow more than " +
                      std::to_string(kMaxKinds) + " kinds of neighbour");
    }
    for (const uint32_t limit : exclusion->avoids) {
      if (counts_.room[limit] == 0 || Lists(kept.avoids, limit)) continue;
      Batch smaller = kind;
      Enter(smaller.counted, limit);
      ListKinds(smaller, kept);
      Enter(kept.avoids, limit);
    }
    for (const uint32_t minimum : exclusion->serves) {
      if (Lists(kept.serves, minimum)) continue;
      Batch smaller = kind;
      std::erase(smaller.serves, minimum);
      ListKinds(smaller, kept);
      Enter(kept.serves, minimum);
    }
  }

  bool IsMaximal(const Batch& kind) const {
    return std::ranges::none_of(minimums_, [&](uint32_t minimum) {
      if (Lists(kind.serves, minimum)) return false;
      Batch larger = kind;
      Enter(larger.serves, minimum);
      return Against(larger) == nullptr;
    });
  }

  std::optional<std::vector<Batch>> Exactly() {
    ListKinds({minimums_}, {});
    std::map<uint32_t, Inequality> lower;
    std::map<uint32_t, Inequality> upper;
    for (const uint32_t one : minimums_) lower[one] = {{}, false, counts_.wanted[one]};
    std::vector<Batch> batches;
    for (const Batch& kind : kinds_) {
      for (const uint32_t one : kind.counted.empty() ? kind.serves : Numbers()) {
        if (lower.erase(one) > 0) batches.push_back({{one}, {}, counts_.wanted[one]});
      }
    }
    std::erase_if(kinds_, [](const Batch& kind) { return kind.counted.empty(); });
    for (size_t at = 0; at < kinds_.size(); ++at) {
      std::erase_if(kinds_[at].serves, [&](uint32_t one) { return !lower.contains(one); });
      for (const uint32_t one : kinds_[at].serves) lower[one].unknowns.push_back(at);
      for (const uint32_t limit : kinds_[at].counted) {
        upper.try_emplace(limit, Inequality{{}, true, counts_.room[limit]})
            .first->second.unknowns.push_back(at);
      }
    }
    std::vector<Inequality> inequalities;
    for (auto* const side : {&lower, &upper}) {
      for (auto& [number, inequality] : *side) inequalities.push_back(std::move(inequality));
    }
    const auto sizes = SolveInequalities(kinds_.size(), inequalities, cancellation_);
    if (!sizes) return std::nullopt;
    for (size_t at = 0; at < kinds_.size(); ++at) {
      kinds_[at].size = (*sizes)[at];
      if (kinds_[at].size > 0 && !kinds_[at].serves.empty()) batches.push_back(kinds_[at]);
    }
    return batches;
  }

  const Counts& counts_;
  const Cancellation& cancellation_;
  std::vector<const Exclusion*> exclusions_;
  Numbers minimums_;
  std::vector<Batch> kinds_;
};

// The exclusions that matter, grouped by the minimums and limits that they share.
std::map<size_t, std::vector<size_t>> GroupExclusions(const Counts& counts) {
  std::vector<size_t> relevant;
  Partition tied(counts.wanted.size() + counts.room.size());
  for (size_t at = 0; at < counts.exclusions.size(); ++at) {
    const auto& [serves, avoids] = counts.exclusions[at];
    if (std::ranges::any_of(serves, [&](uint32_t one) { return counts.wanted[one] == 0; }))
      continue;
    relevant.push_back(at);
    for (const uint32_t minimum : serves) tied.Unite(serves[0], minimum);
    for (const uint32_t limit : avoids) tied.Unite(serves[0], counts.wanted.size() + limit);
  }
  std::map<size_t, std::vector<size_t>> groups;
  for (const size_t at : relevant) groups[tied.Find(counts.exclusions[at].serves[0])].push_back(at);
  return groups;
}

// Leaves out what is not needed, in halves first.
std::vector<size_t> Blame(const Counts& counts, std::vector<size_t> exclusions,
                          const Cancellation& cancellation) {
  for (size_t width = (exclusions.size() + 1) / 2; width > 0; width /= 2) {
    for (size_t at = 0; at + width <= exclusions.size();) {
      std::vector<size_t> fewer(exclusions.begin(), exclusions.begin() + static_cast<int64_t>(at));
      std::ranges::copy(std::span(exclusions).subspan(at + width), std::back_inserter(fewer));
      if (Planner(counts, fewer, cancellation).Solve()) {
        at += width;
      } else {
        exclusions = std::move(fewer);
      }
    }
  }
  return exclusions;
}

}  // namespace

Plan MakePlan(const Counts& counts, const Cancellation& cancellation) {
  Plan plan;
  std::vector<bool> planned(counts.wanted.size());
  for (const auto& [first, exclusions] : GroupExclusions(counts)) {
    std::optional<std::vector<Batch>> batches = Planner(counts, exclusions, cancellation).Solve();
    if (!batches) return {.blamed = Blame(counts, exclusions, cancellation)};
    for (Batch& batch : *batches) {
      for (const uint32_t minimum : batch.serves) planned[minimum] = true;
      plan.batches.push_back(std::move(batch));
    }
  }
  for (uint32_t minimum = 0; minimum < planned.size(); ++minimum) {
    if (planned[minimum] || counts.wanted[minimum] == 0) continue;
    plan.batches.push_back({{minimum}, {}, counts.wanted[minimum]});
  }
  return plan;
}

}  // namespace elsat::sroiq
