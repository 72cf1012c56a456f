// /proc/self/cgroup gives the process's group in each hierarchy, and /proc/self/mountinfo says
// where each hierarchy is mounted, and from which of its groups down.
#include "elsat/base/container.h"

#include <absl/strings/escaping.h>
#include <absl/strings/match.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace elsat {
namespace {

using Fields = std::vector<std::string>;

std::string ContentOf(const std::string& path) {
  std::string text;
  if (std::FILE* const file = std::fopen(path.c_str(), "re")) {
    std::array<char, 4096> block;
    while (const size_t count = std::fread(block.data(), 1, block.size(), file)) {
      text.append(block.data(), count);
    }
    std::fclose(file);
  }
  return text;
}

Fields WordsOf(const std::string& path) {
  return absl::StrSplit(ContentOf(path), absl::ByAnyChar(" \n"), absl::SkipEmpty());
}

// "max", "-1" and the huge number with which version 1 says "none" all give 0.
uint64_t LimitAt(const Fields& words, size_t position = 0) {
  uint64_t number = 0;
  if (position >= words.size() || !absl::SimpleAtoi(words[position], &number)) return 0;
  return number < uint64_t{1} << 62 ? number : 0;
}

template <typename Number>
void Tighten(Number& limit, Number other) {
  if (other != 0 && (limit == 0 || other < limit)) limit = other;
}

int Cores(uint64_t quota, uint64_t period) {
  if (period == 0) return 0;
  return static_cast<int>(std::min<uint64_t>((quota + period - 1) / period, 1 << 20));
}

bool Lists(const std::string& list, const std::string& item) {
  return absl::StrContains(',' + list + ',', ',' + item + ',');
}

class Groups {
 public:
  explicit Groups(const std::string& root)
      : root_(root),
        groups_(absl::StrSplit(ContentOf(root + "/proc/self/cgroup"), '\n')),
        mounts_(absl::StrSplit(ContentOf(root + "/proc/self/mountinfo"), '\n')) {}

  // The folders of the process's group and of its visible ancestors, in the hierarchy of this
  // controller of version 1, or without one in that of version 2.
  Fields Folders(const std::string& controller) const {
    Fields folders;
    const std::string group = GroupOf(controller);
    if (group.empty()) return folders;
    for (const std::string& line : mounts_) {
      const size_t split = line.find(controller.empty() ? " - cgroup2 " : " - cgroup ");
      if (split == std::string::npos) continue;
      if (!controller.empty() && !Lists(line.substr(line.rfind(' ') + 1), controller)) continue;
      const Fields fields = absl::StrSplit(line.substr(0, split), ' ');
      std::string top;
      std::string place;
      if (fields.size() < 5 || !absl::CUnescape(fields[3], &top)) continue;
      if (!absl::CUnescape(fields[4], &place)) continue;
      if (top == "/") top.clear();
      if (!(group + '/').starts_with(top + '/')) continue;
      for (std::string below = group.substr(top.size());; below.resize(below.rfind('/'))) {
        if (below != "/") folders.push_back(root_ + place + below);
        if (below.empty()) break;
      }
    }
    return folders;
  }

 private:
  std::string GroupOf(const std::string& controller) const {
    for (const std::string& line : groups_) {
      const Fields fields = absl::StrSplit(line, absl::MaxSplits(':', 2));
      if (fields.size() == 3 && Lists(fields[1], controller)) return fields[2];
    }
    return {};
  }

  std::string root_;
  Fields groups_;
  Fields mounts_;
};

}  // namespace

ContainerLimits ReadContainerLimits(const std::string& root) {
  const Groups groups(root);
  ContainerLimits limits;
  for (const std::string& folder : groups.Folders("")) {
    Tighten(limits.memory, LimitAt(WordsOf(folder + "/memory.max")));
    const Fields cpu = WordsOf(folder + "/cpu.max");
    Tighten(limits.cores, Cores(LimitAt(cpu, 0), LimitAt(cpu, 1)));
  }
  const Fields memory = groups.Folders("memory");
  for (const std::string& folder : memory) {
    Tighten(limits.memory, LimitAt(WordsOf(folder + "/memory.limit_in_bytes")));
  }
  if (!memory.empty()) {
    // This tells of the ancestors that a container does not see.
    const Fields words = WordsOf(memory.front() + "/memory.stat");
    const auto key = std::ranges::find(words, "hierarchical_memory_limit");
    Tighten(limits.memory, LimitAt(words, key - words.begin() + 1));
  }
  for (const std::string& folder : groups.Folders("cpu")) {
    Tighten(limits.cores, Cores(LimitAt(WordsOf(folder + "/cpu.cfs_quota_us")),
                                LimitAt(WordsOf(folder + "/cpu.cfs_period_us"))));
  }
  return limits;
}

const ContainerLimits& OwnContainerLimits() {
  static const ContainerLimits limits = [] {
    const char* const root = std::getenv("ELSAT_SYSTEM_ROOT");
    return ReadContainerLimits(root != nullptr ? root : "");
  }();
  return limits;
}

}  // namespace elsat
