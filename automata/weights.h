// Semirings of weights: truth, fuzzy degrees, costs, confidences, access groups and sets of
// sources.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "elsat/automata/behaviour.h"
#include "elsat/base/cancellation.h"

namespace elsat {

// Does the consequence follow from the axioms that weigh `true`?
struct BooleanWeights {
  using Value = bool;
  static constexpr Convergence kConvergence = Convergence::kLattice;

  static Value Zero() { return false; }
  static Value One() { return true; }
  static Value Plus(Value a, Value b) { return a || b; }
  static Value Times(Value a, Value b) { return a && b; }
};

// The weakest degree in the best proof.
struct FuzzyWeights {
  using Value = double;
  static constexpr Convergence kConvergence = Convergence::kLattice;

  static Value Zero() { return 0; }
  static Value One() { return 1; }
  static Value Plus(Value a, Value b) { return std::max(a, b); }
  static Value Times(Value a, Value b) { return std::min(a, b); }
  static bool Better(Value a, Value b) { return a > b; }
};

// The least cost of a proof, where each use of an axiom is paid for. No cost is negative.
struct CostWeights {
  using Value = double;
  static constexpr Convergence kConvergence = Convergence::kAbsorptive;

  static Value Zero() { return std::numeric_limits<double>::infinity(); }
  static Value One() { return 0; }
  static Value Plus(Value a, Value b) { return std::min(a, b); }
  static Value Times(Value a, Value b) { return a + b; }
  static bool Better(Value a, Value b) { return a < b; }
};

// The greatest product of a proof's confidences, from 0 to 1: the Viterbi semiring.
struct ConfidenceWeights {
  using Value = double;
  static constexpr Convergence kConvergence = Convergence::kAbsorptive;

  static Value Zero() { return 0; }
  static Value One() { return 1; }
  static Value Plus(Value a, Value b) { return std::max(a, b); }
  static Value Times(Value a, Value b) { return a * b; }
  static bool Better(Value a, Value b) { return a > b; }
};

// Ascending and without repeats.
using NumberSet = std::vector<uint32_t>;

// The groups that may read all the axioms of some proof.
struct AccessWeights {
  using Value = std::optional<NumberSet>;  // no value: everyone
  static constexpr Convergence kConvergence = Convergence::kLattice;

  static Value Zero() { return NumberSet(); }
  static Value One() { return std::nullopt; }
  static Value Plus(const Value& a, const Value& b);
  static Value Times(const Value& a, const Value& b);
};

// The minimal sets of sources that suffice. There can be exponentially many.
struct SourceWeights {
  using Value = std::vector<NumberSet>;  // an antichain, by size and then lexicographically
  static constexpr Convergence kConvergence = Convergence::kLattice;

  static Value Zero() { return {}; }
  static Value One() { return {NumberSet()}; }
  Value Plus(const Value& a, const Value& b) const;
  Value Times(const Value& a, const Value& b) const;

  Cancellation cancellation;
};

}  // namespace elsat
