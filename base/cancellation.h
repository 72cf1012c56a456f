// Lets one thread watch the work of the others, and ask them to give up.
#pragma once

#include <atomic>
#include <cstdint>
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

  // A sign of life: the assertions that saturations have derived, and the states that searches for
  // a model have revised. They report those in batches, so small work counts as none.
  uint64_t steps() const { return state_->steps.load(std::memory_order_relaxed); }
  void CountSteps(uint64_t more) const { state_->steps.fetch_add(more, std::memory_order_relaxed); }

  // Long work may say what it is busy with, so that a limit which ends it can name the cause. That
  // is added to the message of `Undecided`. An empty text takes it back.
  void NoteActivity(std::string activity) const;
  // The reason for the cancellation, with the activity.
  std::string message() const;

  // Where a logic settles classes one by one: how many it has, of how many.
  uint64_t settled() const { return state_->settled.load(std::memory_order_relaxed); }
  uint64_t to_settle() const { return state_->to_settle.load(std::memory_order_relaxed); }
  void CountSettled(uint64_t more) const {
    state_->settled.fetch_add(more, std::memory_order_relaxed);
  }
  void ExpectToSettle(uint64_t count) const {
    state_->settled = 0;
    state_->to_settle = count;
  }

 private:
  struct State {
    std::atomic<bool> cancelled = false;
    std::mutex mutex;
    std::string reason;
    std::atomic<uint64_t> steps = 0;
    std::string activity;
    std::atomic<uint64_t> settled = 0;
    std::atomic<uint64_t> to_settle = 0;
  };

  [[noreturn]] void Throw() const;

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

}  // namespace elsat
