#include "turns.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/str_cat.h>
#include <nanobind/nanobind.h>
#include <unistd.h>

#include <chrono>
#include <future>

#include "elsat/base/error.h"

namespace elsat::python {
namespace {

constexpr std::chrono::milliseconds kSlice(20);

bool WithoutInterpreterLock(absl::FunctionRef<bool()> wait) {
  PyThreadState* const state = PyEval_SaveThread();
  const bool done = wait();
  // An interpreter that is shutting down ends a daemon thread here by unwinding its stack, which
  // would release Python objects without the lock.
  absl::Cleanup hang = [] {
    for (;;) pause();
  };
  PyEval_RestoreThread(state);
  std::move(hang).Cancel();
  return done;
}

// Returns false if a signal handler has raised an exception first.
bool Await(absl::FunctionRef<bool()> wait_a_slice) {
  while (!WithoutInterpreterLock(wait_a_slice)) {
    if (PyErr_CheckSignals() != 0) return false;
  }
  return true;
}

}  // namespace

void Turns::Take(double timeout, absl::FunctionRef<void(const Cancellation&, bool)> work) {
  if (holder_ == std::this_thread::get_id()) {
    throw Error("a signal handler cannot use the reasoner that it has interrupted");
  }
  std::unique_lock turn(mutex_, std::try_to_lock);
  if (!turn && !Await([&] { return turn.try_lock_for(kSlice); })) throw nanobind::python_error();
  holder_ = std::this_thread::get_id();
  const absl::Cleanup leave = [this] { holder_ = std::thread::id(); };

  const bool is_new = cancellation_.cancelled();
  if (is_new) cancellation_ = Cancellation();
  const auto start = std::chrono::steady_clock::now();
  std::future<void> result = std::async(std::launch::async, work, cancellation_, is_new);
  const auto wait_a_slice = [&] {
    if (result.wait_for(kSlice) == std::future_status::ready) return true;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    if (timeout > 0 && spent.count() >= timeout) {
      cancellation_.Cancel(absl::StrCat("the time limit of ", timeout, " s was reached"));
    }
    return false;
  };
  if (Await(wait_a_slice)) return result.get();
  cancellation_.Cancel();
  while (!WithoutInterpreterLock(wait_a_slice)) continue;
  throw nanobind::python_error();
}

}  // namespace elsat::python
