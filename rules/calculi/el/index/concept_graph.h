// The concepts of an ontology, each with a list of what its arrival in a context can trigger.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/base/patched_rows.h"
#include "elsat/base/prefetch.h"
#include "elsat/base/raw_vector.h"
#include "elsat/base/workers.h"
#include "elsat/ontology/terms.h"
#include "elsat/rules/calculi/el/index/ids.h"

namespace elsat::el {

// What sets a concept apart for the rules.
enum class Nature : uint8_t {
  kOrdinary,
  kNominal,  // {a}
  kBundle,   // only leads to its told subsumers, and no axiom waits for it
  kPartial,  // the first few operands of a conjunction
};

// What a concept means, for the reader of a proof.
struct Meaning {
  enum class Shape : uint8_t {
    kTerm,      // the term `first`
    kAnd,       // the concepts `first` and `second`
    kSome,      // ∃first.second
    kOnly,      // ∀first.second
    kSelf,      // ∃first.Self
    kValueOf,   // what the role `first` leads to
    kBuiltIn,   // the datatype `first` of the profile
    kAnything,  // some individual, no matter which
  };

  Shape shape;
  uint32_t first = 0;
  uint32_t second = 0;

  static Meaning Of(TermId term) { return {Shape::kTerm, term.index()}; }
  static Meaning And(ConceptId a, ConceptId b) { return {Shape::kAnd, a.index(), b.index()}; }
  static Meaning Some(RoleId role, ConceptId filler) {
    return {Shape::kSome, role.index(), filler.index()};
  }

  RoleId role() const { return RoleId(first); }
  ConceptId filler() const { return ConceptId(second); }
};

// One line of a concept D's lists. What `key` is depends on the list.
struct Trigger {
  uint32_t key;
  ConceptId result;

  ConceptId partner() const { return ConceptId(key); }
  RoleId role() const { return RoleId(key); }
};

enum class List : uint8_t {
  kTold,           // D ⊑ result
  kCommoner,       // D ⊓ partner ⊑ result, where the partner is in more conjunctions than D
  kRarer,          // the same lines again, listed under that partner
  kExistentials,   // result is ∃role.D
  kLinks,          // D ⊑ ∃role.result, or D ⊑ ∃role.Self if there is no result
  kDisjointGroups  // D is one of the pairwise disjoint concepts of the group `key`
};

// All the lists of a concept lie together in one flat array, so a subsumer costs the rules about
// two cache misses. Additions take effect at Commit, which may be called again and again.
class ConceptGraph {
 public:
  // Makes room for what so many terms usually give. Room that stays unused costs no memory.
  void Reserve(size_t terms);

  ConceptId Add(Meaning meaning, Nature nature = Nature::kOrdinary);

  void AddTrigger(ConceptId on, List list, Trigger trigger, AxiomId axiom = {}) {
    pending_.push_back({on, trigger, axiom, list});
  }
  void AddTold(ConceptId sub, ConceptId super, AxiomId axiom = {}) {
    if (sub != super) AddTrigger(sub, List::kTold, {0, super}, axiom);
  }
  // A line that only speeds up saturation. Proofs pass over it.
  void AddShortcut(ConceptId on, List list, Trigger trigger) {
    AddTrigger(on, list, trigger, kShortcut);
  }
  void AddConjunction(std::span<const ConceptId> operands, ConceptId result, AxiomId axiom = {});
  void AddConjunction(ConceptId a, ConceptId b, ConceptId result, AxiomId axiom = {}) {
    AddConjunction(std::array{a, b}, result, axiom);
  }
  void AddDisjointness(std::span<const ConceptId> members, AxiomId axiom = {});
  // A set of pairwise disjoint concepts that can grow.
  uint32_t AddDisjointGroup() { return disjoint_groups_++; }
  void AddToGroup(uint32_t group, ConceptId member, AxiomId axiom = {}) {
    AddTrigger(member, List::kDisjointGroups, {group, kBottom}, axiom);
  }

  // Returns the concepts of earlier commits that now trigger more. Of the two operands of a new
  // conjunction it names one.
  std::vector<ConceptId> Commit(const Workers& workers);
  bool uncommitted() const {
    return !natures_.empty() || !pending_.empty() || !conjunctions_.empty();
  }

  // These two are for committed lines. The first gives the concepts that may have some of an axiom.
  std::vector<ConceptId> BearersOf(AxiomId axiom);
  // It takes effect at once. The concepts that were made for the axiom stay, with their
  // tautologies.
  void Remove(AxiomId axiom);

  size_t size() const { return meanings_.size(); }
  const Meaning& meaning(ConceptId id) const { return meanings_[id.index()]; }

  // The rest is for committed concepts.

  Nature nature(ConceptId id) const { return nodes_[id.index()].nature; }
  std::span<const Trigger> triggers(ConceptId id, List list) const {
    const uint32_t* const bounds = &nodes_[id.index()].bounds[static_cast<size_t>(list)];
    return {triggers_.data() + bounds[0], triggers_.data() + bounds[1]};
  }
  // The lists kCommoner and kRarer as one.
  std::span<const Trigger> conjunctions(ConceptId id) const {
    return {triggers(id, List::kCommoner).data(), triggers(id, List::kExistentials).data()};
  }
  // The axiom that a line of those lists stands for, or none if it is a tautology.
  AxiomId AxiomOf(const Trigger& trigger) const { return axioms_[&trigger - triggers_.data()]; }
  bool IsShortcut(const Trigger& trigger) const { return AxiomOf(trigger) == kShortcut; }

  void Prefetch(ConceptId id) const { PrefetchAt(&nodes_[id.index()]); }
  [[gnu::always_inline]] void PrefetchTriggers(ConceptId id) const {
    PrefetchAt(triggers(id, List::kTold).data());
    PrefetchAt(triggers(id, List::kRarer).data());
    PrefetchAt(triggers(id, List::kLinks).data());
  }

 private:
  static constexpr size_t kLists = 6;
  static constexpr AxiomId kShortcut{UINT32_MAX - 1};

  struct alignas(32) Node {
    std::array<uint32_t, kLists + 1> bounds = {};
    Nature nature = Nature::kOrdinary;
    bool growing = false;
    uint16_t room = 0;  // free lines after its last
  };
  struct Pending {
    ConceptId on;
    Trigger trigger;
    AxiomId axiom;
    List list;
  };
  // It stands for a line of each operand.
  struct PendingPair {
    ConceptId rarer;
    ConceptId commoner;
    ConceptId result;
    AxiomId axiom;
  };
  struct Conjunction {
    uint32_t first;  // in `conjuncts_`
    uint32_t count;
    ConceptId result;
    AxiomId axiom;
  };

  void SortConjuncts(const Workers& workers);
  void SplitConjunctions();
  std::vector<ConceptId> WidenOld();
  void PlaceLines(const Workers& workers);
  void ForEachPending(auto visit) const;
  void Widen(Node& node, const Node& old);
  void MoveLines(uint32_t from, uint32_t to, uint32_t count);
  void Resize(size_t lines);
  void NoteBearer(ConceptId bearer, AxiomId axiom);
  void Compact();

  RawVector<Node> nodes_;  // of the committed concepts
  std::vector<Meaning> meanings_;
  RawVector<Trigger> triggers_;
  RawVector<AxiomId> axioms_;  // beside `triggers_`, since only proofs read them
  size_t abandoned_ = 0;       // lines of `triggers_` that no concept has or has room in

  std::vector<Nature> natures_;  // of the concepts that are not committed
  std::deque<Pending> pending_;  // in small blocks, which the saturation can use again
  std::deque<PendingPair> pairs_;
  std::vector<Conjunction> conjunctions_;
  std::vector<ConceptId> conjuncts_;
  std::vector<uint32_t> popularity_;  // how many conjunctions each concept is in
  absl::flat_hash_map<std::pair<ConceptId, ConceptId>, ConceptId> partials_;
  uint32_t disjoint_groups_ = 0;
  std::optional<PatchedRows<ConceptId>> bearers_;  // by axiom; made for the first removal
};

}  // namespace elsat::el
