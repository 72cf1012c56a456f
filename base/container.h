// What the process's control groups allow it: the limits of a container, a service or a batch job.
#pragma once

#include <cstdint>
#include <string>

namespace elsat {

// 0 means that there is no limit.
struct ContainerLimits {
  uint64_t memory = 0;  // in bytes
  int cores = 0;        // the quota of processor time, rounded up
};

// The least limits of the process's cgroups and of their ancestors, in versions 1 and 2. `root` is
// the folder that holds proc/ and sys/. What cannot be read limits nothing.
ContainerLimits ReadContainerLimits(const std::string& root);

// Those of this process, read once. $ELSAT_SYSTEM_ROOT replaces the root.
const ContainerLimits& OwnContainerLimits();

}  // namespace elsat
