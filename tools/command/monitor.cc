#include "elsat/tools/command/monitor.h"

#include <absl/strings/str_format.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "elsat/base/container.h"
#include "elsat/tools/command/log.h"

namespace elsat {
namespace {

constexpr auto kPollInterval = std::chrono::milliseconds(20);
// After a limit, time to write what was found.
constexpr double kGraceSeconds = 2;
// With --partial, that time is for a cheaper logic, and the hierarchy is still to be made.
constexpr double kPartialGraceSeconds = 30;

// This allocates nothing, since a thread that does gets megabytes of its own.
uint64_t ResidentBytes() {
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  std::array<char, 128> text = {};
  const bool has_read = read(file, text.data(), text.size() - 1) > 0;
  close(file);
  const char* const second = has_read ? std::strchr(text.data(), ' ') : nullptr;
  return second == nullptr ? 0 : std::strtoull(second, nullptr, 10) * getpagesize();
}

// A little under what would bring on the kernel's out-of-memory killer.
uint64_t MachineBytes() {
  uint64_t bytes = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize();
  if (const uint64_t container = OwnContainerLimits().memory) bytes = std::min(bytes, container);
  return bytes / 100 * 85;
}

double CpuSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

std::string WithCommas(uint64_t number) {
  if (number < 1000) return std::to_string(number);
  return absl::StrFormat("%s,%03d", WithCommas(number / 1000), number % 1000);
}

}  // namespace

Monitor::Monitor(const Options& options)
    : timeout_(options.timeout),
      max_memory_(options.max_memory != 0 ? options.max_memory : MachineBytes()),
      memory_was_chosen_(options.max_memory != 0),
      grace_seconds_(options.partial ? kPartialGraceSeconds : kGraceSeconds),
      thread_([this] { Watch(); }) {}

Monitor::~Monitor() {
  EndProgress();
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  stop_.notify_one();
  thread_.join();
}

double Monitor::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Monitor::Phase(std::string name) {
  LogDetail(absl::StrFormat("[%.3f s] %s", seconds(), name));
  const std::lock_guard lock(mutex_);
  marks_.push_back({std::move(name), seconds(), CpuSeconds(), cancellation_.steps()});
}

std::string Monitor::Statistics() {
  const std::lock_guard lock(mutex_);
  marks_.push_back({"", seconds(), CpuSeconds()});
  std::string table = absl::StrFormat("%-14s %9s %9s\n", "phase", "wall s", "cpu s");
  for (size_t i = 0; i + 1 < marks_.size(); ++i) {
    absl::StrAppendFormat(&table, "%-14s %9.3f %9.3f\n", marks_[i].phase,
                          marks_[i + 1].seconds - marks_[i].seconds,
                          marks_[i + 1].cpu_seconds - marks_[i].cpu_seconds);
  }
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  return table + absl::StrFormat("%-14s %9d MB", "peak memory", usage.ru_maxrss >> 10);
}

std::string Monitor::Breach(uint64_t memory) const {
  if (timeout_ > 0 && seconds() > timeout_) {
    return absl::StrFormat("the time limit of %g s was reached; see --timeout", timeout_);
  }
  if (memory <= max_memory_) return {};
  return absl::StrFormat("the memory limit of %d MB%s was reached; see --max-memory",
                         max_memory_ >> 20,
                         memory_was_chosen_ ? "" : ", which is nearly all there is,");
}

void Monitor::Watch() {
  std::string breach;
  double breached_at = 0;
  std::unique_lock lock(mutex_);
  for (int tick = 1; !stop_.wait_for(lock, kPollInterval, [&] { return stopping_; }); ++tick) {
    const uint64_t memory = ResidentBytes();
    if (breach.empty() && !(breach = Breach(memory)).empty()) {
      breached_at = seconds();
      cancellation_.Cancel(breach);
    }
    if (!breach.empty() && seconds() > breached_at + kGraceSeconds) patience_.Cancel(breach);
    if (!breach.empty() &&
        (seconds() > breached_at + grace_seconds_ || memory > max_memory_ + max_memory_ / 10)) {
      LogError({}, cancellation_.message());
      std::_Exit(kExitUndecided);
    }
    if (!marks_.empty() && tick % 5 == 0 && seconds() > 1) {
      const uint64_t steps = cancellation_.steps() - marks_.back().steps;
      std::string done = steps == 0 ? "" : ", " + WithCommas(steps) + " steps";
      if (const uint64_t all = cancellation_.to_settle()) {
        done = absl::StrFormat(", %s of %s settled", WithCommas(cancellation_.settled()),
                               WithCommas(all));
      }
      ShowProgress(absl::StrFormat("%s: %.1f s, %d MB%s", marks_.back().phase, seconds(),
                                   memory >> 20, done));
    }
  }
}

}  // namespace elsat
