// Watches a run: its phases, its progress line, and its limits on time and memory.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "elsat/base/cancellation.h"
#include "elsat/tools/command/options.h"

namespace elsat {

// Past a limit it cancels the work. If that does not end the run soon, it ends the process, so a
// limit holds even where nothing polls.
class Monitor {
 public:
  explicit Monitor(const Options& options);
  ~Monitor();

  const Cancellation& cancellation() const { return cancellation_; }
  // For what is done after a limit, to make the most of the work so far.
  const Cancellation& patience() const { return patience_; }
  double seconds() const;

  // Ends the last phase and begins another.
  void Phase(std::string name);
  // A table of the phases, and the peak memory.
  std::string Statistics();

 private:
  struct Mark {
    std::string phase;
    double seconds;
    double cpu_seconds;
    uint64_t steps = 0;
  };

  void Watch();
  std::string Breach(uint64_t memory) const;

  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const double timeout_;
  const uint64_t max_memory_;
  const bool memory_was_chosen_;
  const double grace_seconds_;
  Cancellation cancellation_;
  Cancellation patience_;
  std::mutex mutex_;
  std::condition_variable stop_;
  bool stopping_ = false;
  std::vector<Mark> marks_;
  std::thread thread_;
};

}  // namespace elsat
