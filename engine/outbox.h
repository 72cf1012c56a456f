// The assertions that a worker has derived for other contexts, and has yet to post.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "elsat/engine/buffer.h"
#include "elsat/engine/rule_system.h"

namespace elsat {

// A post costs an allocation and a cache miss, so all that is for one context travels together.
template <typename Assertion>
class Outbox {
 public:
  [[gnu::always_inline]] void Add(ContextId home, const Assertion& assertion) {
    if (home != last_) runs_.Push({last_ = home, static_cast<uint32_t>(assertions_.size())});
    assertions_.Push(assertion);
  }

  bool full() const { return assertions_.size() >= kCapacity; }

  // Some may be visited twice.
  void ForEachAddressee(auto visit) const {
    for (const Run& run : runs_) visit(run.home);
  }

  // Calls post(context, assertions) once for each addressee.
  void Empty(auto post) {
    for (size_t at = 0; at < runs_.size(); ++at) {
      runs_[at].end = at + 1 < runs_.size() ? runs_[at + 1].begin : assertions_.size();
    }
    std::ranges::sort(runs_, {},
                      [](const Run& run) { return uint64_t{run.home.index()} << 32 | run.begin; });
    for (size_t at = 0; at < runs_.size(); ++at) {
      const auto& [home, begin, end] = runs_[at];
      std::span<const Assertion> parcel(assertions_.begin() + begin, end - begin);
      const bool last = at + 1 == runs_.size() || runs_[at + 1].home != home;
      if (!last || !gathered_.empty()) {
        gathered_.insert(gathered_.end(), parcel.begin(), parcel.end());
        parcel = gathered_;
      }
      if (!last) continue;
      post(home, parcel);
      gathered_.clear();
    }
    runs_.Clear();
    assertions_.Clear();
    last_ = ContextId();
  }

 private:
  static constexpr size_t kCapacity = 1 << 14;

  // Consecutive assertions for one context.
  struct Run {
    ContextId home;
    uint32_t begin;
    uint32_t end;
  };

  ContextId last_;
  Buffer<Run> runs_;
  Buffer<Assertion> assertions_;
  std::vector<Assertion> gathered_;
};

}  // namespace elsat
