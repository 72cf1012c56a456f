// What the calculus for ALCH derives.
#pragma once

#include <absl/container/inlined_vector.h>

#include <compare>
#include <cstdint>
#include <vector>

#include "elsat/engine/rule_system.h"
#include "elsat/rules/calculi/alch/normal_form.h"

namespace elsat::alch {

// The conjunction of literals that a context is about. Each exists once, so equal cores have one
// address. Their ids depend on the threads' timing, so they are ordered by content.
struct Core {
  std::vector<Literal> literals;  // ascending, without ⊤
  ContextId id;

  bool Has(Literal literal) const { return std::ranges::binary_search(literals, literal); }
};

inline std::strong_ordering Compare(const Core* a, const Core* b) {
  if (a == b) return std::strong_ordering::equal;
  if (a->literals.size() != b->literals.size()) return a->literals.size() <=> b->literals.size();
  return a->literals <=> b->literals;
}

// An atom, or a link ∃role.filler. Links are greater than all atoms.
struct Disjunct {
  static constexpr uint32_t kLinkRank = UINT32_MAX;

  static Disjunct Link(RoleId role, const Core* filler) {
    return {kLinkRank, role.index(), filler};
  }

  bool is_link() const { return filler != nullptr; }
  AtomId atom() const { return AtomId(symbol); }
  RoleId role() const { return RoleId(symbol); }

  friend bool operator==(const Disjunct&, const Disjunct&) = default;
  friend std::strong_ordering operator<=>(const Disjunct& a, const Disjunct& b) {
    if (a.rank != b.rank) return a.rank <=> b.rank;
    return a.symbol != b.symbol ? a.symbol <=> b.symbol : Compare(a.filler, b.filler);
  }
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Disjunct& disjunct) {
    return Hash::combine(std::move(hash), disjunct.symbol, disjunct.filler);
  }

  uint32_t rank = 0;
  uint32_t symbol = 0;
  const Core* filler = nullptr;
};

using Disjuncts = absl::InlinedVector<Disjunct, 2>;

struct Assertion {
  enum class Form : uint8_t {
    kClause,       // home ⊑ the union of the parts, which ascend
    kLemma,        // the last part, a link, ⊑ the union of the others
    kPredecessor,  // the one part holds a role, and a core that has a link to home by that role
    kSubRole,      // the role of the first part is under that of the second
  };

  const Core* home;
  Form form;
  Disjuncts parts;

  // What a clause or a lemma is resolved on, and what is left of it then.
  const Disjunct& pivot() const { return parts.back(); }
  std::span<const Disjunct> rest() const { return {parts.data(), parts.size() - 1}; }

  friend bool operator==(const Assertion&, const Assertion&) = default;
  friend std::strong_ordering operator<=>(const Assertion& a, const Assertion& b) {
    if (a.home != b.home) return Compare(a.home, b.home);
    if (a.form != b.form) return a.form <=> b.form;
    return std::lexicographical_compare_three_way(a.parts.begin(), a.parts.end(), b.parts.begin(),
                                                  b.parts.end());
  }
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Assertion& assertion) {
    return Hash::combine(std::move(hash), assertion.home, assertion.form, assertion.parts);
  }
};

// core ⊑ ⊥
inline Assertion Emptiness(const Core* core) { return {core, Assertion::Form::kClause, {}}; }

}  // namespace elsat::alch
