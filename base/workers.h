// The one place where elsat starts threads for parallel work.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <memory>

namespace elsat {

// A team of threads, scheduled by oneTBB. Under ThreadSanitizer they are plain std::threads,
// because Debian's oneTBB is not instrumented and its synchronisation would look like races.
class Workers {
 public:
  // 0 asks for as many threads as the process may use cores, within its container's quota.
  explicit Workers(int threads = 0);
  ~Workers();

  int size() const { return size_; }

  // Calls job(0) to job(size() - 1) and waits for all of them, then rethrows the first exception.
  // job(0) starts at once. The rest may run one after another, so none may be waited for before it
  // has started.
  void Run(absl::FunctionRef<void(int worker)> job) const;

  // Covers [0, count) with ranges of at most `grain` items, handed out in ascending order.
  void ForEachRange(size_t count, size_t grain,
                    absl::FunctionRef<void(size_t begin, size_t end, int worker)> job) const;

  // Calls `prepare` for the items [0, count) in parallel, and `consume` for one at a time in
  // ascending order, each after its `prepare`. At most `window` items are between the two, so
  // item i may use slot i % window of a buffer. The exception of the lowest item is rethrown.
  void Pipeline(size_t count, size_t window, absl::FunctionRef<void(size_t item)> prepare,
                absl::FunctionRef<void(size_t item)> consume) const;

 private:
  class Team;

  int size_;
  std::unique_ptr<Team> team_;
};

}  // namespace elsat
