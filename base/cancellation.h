// Lets one thread ask the others to give up.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <string>

namespace elsat {

// A flag that long computations poll. Copies share the flag, and every member is thread-safe.
class Cancellation {
 public:
  // Raises the flag for good. The first reason given becomes the message of `Undecided`.
  void Cancel(std::string reason = "the work was cancelled") const;

  // Cheap enough for an inner loop.
  bool cancelled() const { return state_->cancelled.load(std::memory_order_relaxed); }

  void ThrowIfCancelled() const {
    if (cancelled()) Throw();
  }

 private:
  struct State {
    std::atomic<bool> cancelled = false;
    std::mutex mutex;
    std::string reason;
  };

  [[noreturn]] void Throw() const;

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

}  // namespace elsat
