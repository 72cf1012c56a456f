// The assertions that a worker has derived for other contexts, and has yet to post.
#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include "elsat/base/id_table.h"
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

  bool empty() const { return runs_.empty(); }
  bool full() const { return assertions_.size() >= kCapacity; }

  // Some may be visited twice.
  void ForEachAddressee(auto visit) const {
    for (const Run& run : runs_) visit(run.home);
  }

  // Calls post(context, assertions) once for each addressee.
  void Empty(auto post) {
    const auto count = static_cast<uint32_t>(runs_.size());
    runs_.Push({ContextId(), static_cast<uint32_t>(assertions_.size())});
    for (uint32_t at = 0; at < count; ++at) {
      const ContextId home = runs_[at].home;
      const uint32_t parcel = by_home_.FindOrInsert(
          MixHash(0, home.index()), parcels_.size(),
          [&](uint32_t other) { return runs_[parcels_[other].first].home == home; });
      if (parcel == parcels_.size()) {
        parcels_.Push({at, at});
      } else {
        runs_[std::exchange(parcels_[parcel].last, at)].next = at;
      }
    }
    for (const auto [first, last] : parcels_) {
      post(runs_[first].home, first == last ? Contents(first) : Gather(first));
    }
    by_home_.Clear();
    parcels_.Clear();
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
    uint32_t next = 0;  // for the same context; 0 if there is none
  };
  // All runs for one context.
  struct Parcel {
    uint32_t first;
    uint32_t last;
  };

  std::span<const Assertion> Contents(uint32_t run) {
    return {assertions_.begin() + runs_[run].begin, assertions_.begin() + runs_[run + 1].begin};
  }

  std::span<const Assertion> Gather(uint32_t run) {
    gathered_.Clear();
    do {
      for (const Assertion& assertion : Contents(run)) gathered_.Push(assertion);
    } while ((run = runs_[run].next) != 0);
    return gathered_;
  }

  ContextId last_;
  Buffer<Run> runs_;
  Buffer<Assertion> assertions_;
  Buffer<Parcel> parcels_;
  IdTable by_home_;  // of the parcels
  Buffer<Assertion> gathered_;
};

}  // namespace elsat
