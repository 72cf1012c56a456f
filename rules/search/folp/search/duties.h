// The states of the search for an open answer set, and what it learns about them.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

#include "elsat/rules/search/folp/program.h"

namespace elsat::folp {

// A unary atom about a constant. Without a predicate it is none.
struct ConstantAtom {
  explicit operator bool() const { return static_cast<bool>(predicate); }
  friend auto operator<=>(const ConstantAtom&, const ConstantAtom&) = default;

  Predicate predicate;
  Element constant = 0;
};

// Why an atom must be derived. A purpose is passed on only among predicates of one component, since
// no cycle or infinite chain of support leaves its component for good.
struct Purpose {
  bool plain() const { return !bound && !owed; }
  friend auto operator<=>(const Purpose&, const Purpose&) = default;

  ConstantAtom bound;  // the derivation supports this atom, so it may use only earlier ones
  bool owed = false;   // it is in the breakpoint set: it must end before the next breakpoint
};

// What an unnamed element has to be or not to be.
struct Duty {
  friend auto operator<=>(const Duty&, const Duty&) = default;

  Predicate predicate;
  bool holds = true;
  Purpose purpose;
};

using Duties = std::vector<Duty>;  // ascending

// That an atom holds or fails; or if there is a bound, that it does not come before that.
struct Premise {
  friend auto operator<=>(const Premise&, const Premise&) = default;

  ConstantAtom atom;
  ConstantAtom bound;
  bool holds = false;
};

// Under the premises, no element meets the duties and pays what they owe within `depth` steps.
struct Nogood {
  static constexpr uint32_t kForever = UINT32_MAX;

  Duties duties;
  std::vector<Premise> premises;
  uint32_t depth = kForever;
};

// The labels of the constants, and an order among their atoms.
struct Guess {
  uint32_t RankOf(ConstantAtom atom) const {
    const auto found = ranks.find(atom);
    return found == ranks.end() ? 0 : found->second;
  }
  bool Meets(const Premise& premise) const {
    return premise.bound ? RankOf(premise.atom) >= RankOf(premise.bound)
                         : atoms.contains(premise.atom) == premise.holds;
  }
  bool Meets(const std::vector<Premise>& premises) const {
    return std::ranges::all_of(premises, [&](const Premise& premise) { return Meets(premise); });
  }
  friend bool operator==(const Guess&, const Guess&) = default;

  std::set<ConstantAtom> atoms;
  std::map<ConstantAtom, uint32_t> ranks;  // from 1, for those that recur through unnamed elements
};

// The atoms of an unnamed element, or of all the constants, and what they ask of their children.
struct Expansion {
  struct Edge {
    Element target;  // a constant, or the number of constants plus the position of a child
    std::vector<Predicate> atoms;
  };
  struct Node {
    std::vector<Predicate> atoms;
    std::vector<Edge> edges;
  };

  std::vector<Node> nodes;
  std::vector<Duties> children;
};

}  // namespace elsat::folp
