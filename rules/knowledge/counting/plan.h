// Decides how many neighbours of which kind an element needs, by arithmetic.
//
// There are minimums and limits. A kind of neighbour *serves* some minimums, and *avoids* each
// limit that it is not counted in. Serving or avoiding less never makes a kind impossible, so what
// is known about kinds is a list of exclusions. The caller tries the kinds of a plan, and adds an
// exclusion for each that fails.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/base/cancellation.h"

namespace elsat::sroiq {

// No neighbour serves all of these minimums, of which there is one at least, and avoids all of
// these limits. Both are ascending.
struct Exclusion {
  std::vector<uint32_t> serves;
  std::vector<uint32_t> avoids;
};

struct Counts {
  std::vector<uint64_t> wanted;  // by minimum
  std::vector<uint64_t> room;    // by limit
  std::vector<Exclusion> exclusions;
};

// So many neighbours of one kind. The lists are ascending.
struct Batch {
  std::vector<uint32_t> serves;
  std::vector<uint32_t> counted;
  uint64_t size = 0;
};

struct Plan {
  bool feasible() const { return blamed.empty(); }

  std::vector<Batch> batches;
  std::vector<size_t> blamed;  // few exclusions that leave no plan
};

// Throws Undecided if it has to weigh more than kMaxKinds kinds against each other.
inline constexpr size_t kMaxKinds = 20'000;
Plan MakePlan(const Counts& counts, const Cancellation& cancellation);

}  // namespace elsat::sroiq
