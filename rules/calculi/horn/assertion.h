// What the calculus for Horn SRIQ derives.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/knowledge/concepts.h"

namespace elsat::horn {

using sroiq::Concept;
using sroiq::Role;

// ∀path.what, which at the end of a path is `what` itself.
struct Atom {
  Concept what;
  PathId path = kEndOfPath;

  bool is_universal() const { return path != kEndOfPath; }

  friend auto operator<=>(const Atom&, const Atom&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Atom atom) {
    return Hash::combine(std::move(hash), uint64_t{IndexOf(atom.what)} << 32 | atom.path.index());
  }
};

// The conjunction that a context is about; ascending.
using Core = std::vector<Atom>;

struct Assertion {
  enum class Kind : uint8_t {
    kAtom,         // home ⊑ atom
    kLink,         // home ⊑ ∃role.other
    kPredecessor,  // a message: other ⊑ ∃role.home
    kRound,        // a message: all else is derived, so it is time to make links
  };

  static Assertion Has(ContextId home, Atom atom) {
    return {home, Kind::kAtom, IndexOf(atom.what), atom.path.index()};
  }
  static Assertion Link(ContextId home, Role role, ContextId other, Kind kind = Kind::kLink) {
    return {home, kind, role.index(), other.index()};
  }

  Atom atom() const { return {Concept{first}, PathId(second)}; }
  Role role() const { return Role(first); }
  ContextId other() const { return ContextId(second); }

  friend auto operator<=>(const Assertion&, const Assertion&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Assertion& one) {
    return Hash::combine(std::move(hash), one.home, one.kind, one.first, one.second);
  }

  ContextId home;
  Kind kind;
  uint32_t first = 0;
  uint32_t second = 0;
};

enum class Inference : uint8_t {
  kStart,
  kAxiom,
  kConnective,
  kHint,
  kExclusion,
  kSuccessor,
  kBack,
  kEmptyFiller,
  kLoop,
  kOnlyNeighbour,
  kGoal,
  kInconsistency,
};

}  // namespace elsat::horn
