// The tables that the rules look things up in.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <mutex>
#include <span>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/rules/calculi/alch/assertion.h"

namespace elsat::alch {

// Of a normal form as it is now: it must be made anew when that has gained atoms. Thread-safe.
class Index {
 public:
  Index(const NormalForm& form, Cancellation cancellation);

  bool outdated() const { return disjuncts_.size() != form_.atoms().size(); }
  const NormalForm& form() const { return form_; }
  const Cancellation& cancellation() const { return cancellation_; }
  const Meaning& meaning(AtomId atom) const { return form_.atoms()[atom.index()]; }

  Disjunct DisjunctOf(AtomId atom) const { return disjuncts_[atom.index()]; }
  std::span<const Implication* const> WithBodyAtom(AtomId atom) const {
    return by_body_[atom.index()];
  }
  // The existential restrictions that are waited for and have this filler.
  std::span<const AtomId> Awaiting(AtomId filler) const { return awaiting_[filler.index()]; }

  const RoleHierarchy& roles() const { return form_.roles(); }

  const Core* CoreOf(std::vector<Literal> literals) const;
  const Core* CoreOf(ContextId id) const;
  const Core* top() const { return top_; }

 private:
  std::vector<uint32_t> Ranks() const;

  const NormalForm& form_;
  const Cancellation cancellation_;
  std::vector<Disjunct> disjuncts_;
  Rows<const Implication*> by_body_;
  Rows<AtomId> awaiting_;

  mutable std::mutex mutex_;
  mutable std::deque<Core> cores_;
  mutable absl::flat_hash_map<std::vector<Literal>, const Core*> core_of_;
  const Core* top_;
};

}  // namespace elsat::alch
