// Shares out contexts among the workers of one saturation, and notices when it is over.
#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <vector>

#include "elsat/engine/rule_system.h"

namespace elsat {

// Each worker keeps the contexts that it owns in a queue of its own, so it shares nothing until
// another runs out of work.
class Agenda {
 public:
  using Queue = std::deque<ContextId>;

  // A worker calls this before it takes on any work.
  void Join();

  // Whether some worker waits for work.
  bool hungry() const { return hungry_.load(std::memory_order_relaxed); }
  // Gives away half of a queue.
  void Share(Queue& queue);
  // Waits for work. Returns false once no worker has any.
  bool Refill(Queue& queue);

  // Ends the saturation early.
  void Abort();
  bool aborted() const { return aborted_.load(std::memory_order_relaxed); }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<ContextId> shared_;
  int busy_ = 0;
  int waiting_ = 0;
  std::atomic<bool> hungry_ = false;
  std::atomic<bool> aborted_ = false;
};

}  // namespace elsat
