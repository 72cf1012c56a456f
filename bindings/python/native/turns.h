// Runs native work without the interpreter lock, one call at a time, and lets Ctrl-C cancel it.
//
// Python handles signals only when asked to, in its own thread. So the work gets another thread,
// which also has the stack that it needs, while the caller waits and asks.
#pragma once

#include <absl/functional/function_ref.h>

#include <atomic>
#include <mutex>
#include <thread>

#include "elsat/base/cancellation.h"

namespace elsat::python {

class Turns {
 public:
  // Call with the interpreter lock. The work must not touch Python. It gets the same cancellation
  // each time, until that is used up. It is cancelled after `timeout` seconds, unless that is 0.
  // What it throws is passed on, and so is what a signal handler raises.
  void Take(double timeout, absl::FunctionRef<void(const Cancellation&, bool is_new)> work);

 private:
  std::timed_mutex mutex_;
  std::atomic<std::thread::id> holder_;
  Cancellation cancellation_;
};

}  // namespace elsat::python
