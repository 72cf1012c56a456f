// What is known of one concept, the context's root, arranged for the joins of the EL rules.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <vector>

#include "elsat/base/lazy.h"
#include "elsat/engine/marked_set.h"
#include "elsat/rules/calculi/el/calculus/conjunction_join.h"
#include "elsat/rules/calculi/el/index/ids.h"

namespace elsat::el {

using Concepts = absl::InlinedVector<ConceptId, 4>;

struct Context {
  // The links of one role that end here.
  struct Predecessors {
    RoleId role;
    Concepts sources;
    // The existentials that each source gets for it. A new link copies these instead of searching
    // the subsumers again.
    Concepts existentials;
  };

  // The links of one role that start here and can end a chain.
  struct Successors {
    RoleId role;
    Concepts targets;
  };

  // What most contexts do without.
  struct Extras {
    absl::flat_hash_set<uint64_t> seen;  // assertions other than subsumptions, by key
    std::vector<Successors> successors;
    absl::flat_hash_map<uint32_t, Concepts> disjoint_members;  // by group
    Concepts nominals;                                         // that subsume the root
    Concepts aliases;  // the roots under this one, if it is a nominal
  };

  void Open(MarkedSet<ConceptId>::Marks& marks) { subsumers.Open(marks); }
  void Close() { subsumers.Close(); }

  // The subsumers that the rules have been applied to.
  std::span<const ConceptId> applied() const { return subsumers.members().first(applied_count); }

  std::span<const ConceptId> nominals() const {
    return extras.get() != nullptr ? extras.get()->nominals : std::span<const ConceptId>();
  }

  MarkedSet<ConceptId> subsumers;
  uint32_t applied_count = 0;
  ConjunctionJoin conjunctions;
  bool empty = false;
  bool nonempty = false;
  std::vector<Predecessors> predecessors;
  Lazy<Extras> extras;
};

}  // namespace elsat::el
