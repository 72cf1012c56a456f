// The rules of a knowledge base, laid out for many threads, and the cores of the contexts.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <array>
#include <atomic>
#include <mutex>
#include <span>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/engine/context_table.h"
#include "elsat/rules/calculi/horn/assertion.h"
#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::horn {

// The knowledge must not change while this is in use. Const members are for any thread.
class Index {
 public:
  // One thread's memory of Step.
  using Steps = absl::flat_hash_map<uint64_t, std::span<const PathId>>;

  explicit Index(sroiq::Knowledge& knowledge);

  sroiq::Knowledge& knowledge() const { return knowledge_; }
  const sroiq::Concepts& concepts() const { return concepts_; }
  const RoleHierarchy& roles() const { return knowledge_.roles(); }
  size_t concept_count() const { return atoms_.size(); }

  Atom AtomOf(Concept c) const { return atoms_[IndexOf(c)]; }
  // What is left of ∀path.what when the path is `rest`.
  Atom Along(PathId rest, Concept what) const {
    return rest == kEndOfPath ? AtomOf(what) : Atom{what, rest};
  }
  std::span<const PathId> Step(PathId path, Role edge, Steps& known) const;
  std::span<const Concept> DomainMarks(Role role) const { return domain_marks_[role.index()]; }
  bool IsData(Role role) const { return is_data_[role.index()]; }

  // Each rule is listed under the trigger that is in the fewest rules.
  std::span<const sroiq::Rule* const> RulesOf(Concept trigger) const {
    return rules_[IndexOf(trigger)];
  }
  // Whether a rule that is listed elsewhere may wait for it.
  bool IsAwaited(Concept c) const { return awaited_[IndexOf(c)]; }
  // Whether some rule has a trigger that the calculus never sees.
  bool misses_rules() const { return misses_rules_; }

  ContextId ContextOf(Core core) const;
  const Core& CoreOf(ContextId id) const { return **cores_.Find(id); }
  size_t core_count() const { return core_count_.load(std::memory_order_relaxed); }

 private:
  struct alignas(64) Shard {
    std::mutex mutex;
    absl::node_hash_map<Core, ContextId> ids;
  };

  void ListRules(const std::deque<sroiq::Rule>& rules);

  sroiq::Knowledge& knowledge_;
  const sroiq::Concepts& concepts_;
  std::vector<Atom> atoms_;
  Rows<Concept> domain_marks_;
  std::vector<bool> is_data_;
  Rows<const sroiq::Rule*> rules_;
  std::vector<bool> awaited_;
  bool misses_rules_ = false;

  mutable std::mutex paths_mutex_;
  mutable std::array<Shard, 64> shards_;
  mutable ContextTable<const Core*> cores_;
  mutable std::atomic<size_t> core_count_ = 0;
};

}  // namespace elsat::horn
