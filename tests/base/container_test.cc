#include "elsat/base/container.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <map>

namespace elsat {
namespace {

// The limits that a tree of these files sets.
std::pair<uint64_t, int> LimitsOf(const std::map<std::string, std::string>& files) {
  std::string root = testing::TempDir() + "elsat-XXXXXX";
  EXPECT_NE(mkdtemp(root.data()), nullptr);
  for (const auto& [name, content] : files) {
    std::filesystem::create_directories(std::filesystem::path(root + name).parent_path());
    std::ofstream(root + name) << content << '\n';
  }
  const ContainerLimits limits = ReadContainerLimits(root);
  std::filesystem::remove_all(root);
  return {limits.memory, limits.cores};
}

using Limits = std::pair<uint64_t, int>;

constexpr const char* kUnified = "30 23 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw";

TEST(Container, InVersion2TheLeastLimitOfAGroupAndItsAncestorsCounts) {
  EXPECT_EQ(LimitsOf({{"/proc/self/cgroup", "0::/jobs/7/step"},
                      {"/proc/self/mountinfo", kUnified},
                      {"/sys/fs/cgroup/jobs/memory.max", "9000"},
                      {"/sys/fs/cgroup/jobs/cpu.max", "150000 100000"},
                      {"/sys/fs/cgroup/jobs/7/memory.max", "5000"},
                      {"/sys/fs/cgroup/jobs/7/cpu.max", "800000 100000"},
                      {"/sys/fs/cgroup/jobs/7/step/memory.max", "max"},
                      {"/sys/fs/cgroup/jobs/7/step/cpu.max", "max 100000"},
                      {"/sys/fs/cgroup/jobs/8/memory.max", "1"}}),
            Limits(5000, 2));
}

TEST(Container, ANamespaceShowsItsOwnGroupAsTheRoot) {
  EXPECT_EQ(LimitsOf({{"/proc/self/cgroup", "0::/"},
                      {"/proc/self/mountinfo", kUnified},
                      {"/sys/fs/cgroup/memory.max", "7000"},
                      {"/sys/fs/cgroup/cpu.max", "5000 100000"}}),
            Limits(7000, 1));
}

TEST(Container, InVersion1EachControllerHasItsOwnGroupAndMount) {
  EXPECT_EQ(LimitsOf({{"/proc/self/cgroup",
                       "5:cpuset:/x\n4:memory:/docker/a:b/inner\n3:cpu,cpuacct:/slice/job\n0::/"},
                      {"/proc/self/mountinfo",
                       "1 0 0:1 /docker/a:b /my\\040memory rw - cgroup cgroup rw,memory\n"
                       "2 0 0:2 / /set rw - cgroup cgroup rw,cpuset\n"
                       "3 0 0:3 / /cpu rw - cgroup cgroup rw,cpu,cpuacct"},
                      {"/my memory/memory.limit_in_bytes", "6000"},
                      {"/my memory/inner/memory.limit_in_bytes", "9223372036854771712"},
                      {"/set/slice/cpu.cfs_quota_us", "1"},
                      {"/set/slice/cpu.cfs_period_us", "1"},
                      {"/cpu/slice/cpu.cfs_quota_us", "300000"},
                      {"/cpu/slice/cpu.cfs_period_us", "100000"},
                      {"/cpu/slice/job/cpu.cfs_quota_us", "-1"},
                      {"/cpu/slice/job/cpu.cfs_period_us", "100000"}}),
            Limits(6000, 3));
}

TEST(Container, Version1TellsOfAncestorsThatAreNotMounted) {
  EXPECT_EQ(LimitsOf({{"/proc/self/cgroup", "4:memory:/pod/a"},
                      {"/proc/self/mountinfo", "1 0 0:1 /pod/a /m rw - cgroup cgroup rw,memory"},
                      {"/m/memory.limit_in_bytes", "9223372036854771712"},
                      {"/m/memory.stat", "cache 5\nhierarchical_memory_limit 4000\nrss 1"}}),
            Limits(4000, 0));
}

TEST(Container, WhatIsAbsentOrOfAnotherGroupLimitsNothing) {
  EXPECT_EQ(LimitsOf({}), Limits(0, 0));
  EXPECT_EQ(LimitsOf({{"/proc/self/cgroup", "0::/ab"},
                      {"/proc/self/mountinfo", "1 0 0:1 /a /m rw - cgroup2 cgroup2 rw"},
                      {"/m/memory.max", "1"}}),
            Limits(0, 0));
}

}  // namespace
}  // namespace elsat
