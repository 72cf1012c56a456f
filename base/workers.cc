#include "elsat/base/workers.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "elsat/base/container.h"

#if defined(__SANITIZE_THREAD__)
#define ELSAT_PLAIN_THREADS
#elif defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define ELSAT_PLAIN_THREADS
#endif
#endif

#ifndef ELSAT_PLAIN_THREADS
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#endif

namespace elsat {
namespace {

// Those that the process may run on.
int AllowedCores() {
#ifdef ELSAT_PLAIN_THREADS
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
#else
  return tbb::info::default_concurrency();
#endif
}

int UsableCores() {
  const int quota = OwnContainerLimits().cores;
  const int cores = AllowedCores();
  return quota > 0 ? std::min(quota, cores) : cores;
}

}  // namespace

#ifdef ELSAT_PLAIN_THREADS

class Workers::Team {
 public:
  explicit Team(int size) : size_(size) {}

  void Run(absl::FunctionRef<void(int)> job) const {
    std::vector<std::jthread> threads;
    for (int worker = 1; worker < size_; ++worker) threads.emplace_back(job, worker);
    job(0);
  }

 private:
  int size_;
};

#else

// A plugin runs its own copy of this code on the host's team, so new members go last.
class Workers::Team {
 public:
  explicit Team(int size) : size_(size) {
    using Control = tbb::global_control;
    // An arena alone never gets more threads than there are cores. Of several controls the least
    // counts, so all teams ask for the same.
    constexpr int kMostThreads = 256;
    if (size > tbb::info::default_concurrency()) {
      oversubscription_.emplace(Control::max_allowed_parallelism,
                                std::max(kMostThreads, tbb::info::default_concurrency()));
    }
    // The program may have set a lower limit, and asking for more makes oneTBB print a warning.
    const size_t allowed = Control::active_value(Control::max_allowed_parallelism);
    arena_.initialize(static_cast<int>(std::min<size_t>(size, allowed)));
  }

  void Run(absl::FunctionRef<void(int)> job) {
    arena_.execute([&] {
      tbb::task_group group;
      for (int worker = 1; worker < size_; ++worker) {
        group.run([job, worker] { job(worker); });
      }
      group.run_and_wait([job] { job(0); });
    });
  }

 private:
  std::optional<tbb::global_control> oversubscription_;
  tbb::task_arena arena_;
  int size_;
};

#endif

Workers::Workers(int threads)
    : size_(threads > 0 ? threads : UsableCores()),
      team_(size_ > 1 ? std::make_unique<Team>(size_) : nullptr) {}

Workers::~Workers() = default;

void Workers::Run(absl::FunctionRef<void(int)> job) const {
  if (size_ == 1) return job(0);
  std::mutex mutex;
  std::exception_ptr failure;
  team_->Run([&](int worker) {
    try {
      job(worker);
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  });
  if (failure) std::rethrow_exception(failure);
}

void Workers::ForEachRange(size_t count, size_t grain,
                           absl::FunctionRef<void(size_t, size_t, int)> job) const {
  if (count == 0) return;
  if (count <= grain) return job(0, count, 0);
  std::atomic<size_t> next = 0;
  Run([&](int worker) {
    try {
      for (size_t begin = next.fetch_add(grain); begin < count; begin = next.fetch_add(grain)) {
        job(begin, std::min(count, begin + grain), worker);
      }
    } catch (...) {
      next = count;
      throw;
    }
  });
}

void Workers::Pipeline(size_t count, size_t window, absl::FunctionRef<void(size_t)> prepare,
                       absl::FunctionRef<void(size_t)> consume) const {
  struct Slot {
    bool ready = false;
    std::exception_ptr failure;
  };
  std::vector<Slot> slots(window);
  std::mutex mutex;
  std::condition_variable changed;
  size_t started = 0;
  size_t consumed = 0;
  bool consuming = false;
  std::exception_ptr failure;

  // Runs one step of one item without the lock, and returns what it threw.
  const auto attempt = [](std::unique_lock<std::mutex>& lock, auto step, size_t item) {
    std::exception_ptr thrown;
    lock.unlock();
    try {
      step(item);
    } catch (...) {
      thrown = std::current_exception();
    }
    lock.lock();
    return thrown;
  };
  const auto work = [&](int /*worker*/) {
    std::unique_lock lock(mutex);
    while (consumed < count && !failure) {
      if (Slot& slot = slots[consumed % window]; slot.ready && !consuming) {
        consuming = true;
        failure = slot.failure ? slot.failure : attempt(lock, consume, consumed);
        slot = {};
        consuming = false;
        ++consumed;
      } else if (started < std::min(count, consumed + window)) {
        const size_t item = started++;
        const std::exception_ptr thrown = attempt(lock, prepare, item);
        slots[item % window] = {true, thrown};
      } else {
        changed.wait(lock);
        continue;
      }
      changed.notify_all();
    }
  };
  if (count > 1) {
    Run(work);
  } else {
    work(0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace elsat
