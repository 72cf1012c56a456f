#include "elsat/reasoner/explain/counting.h"

#include <gmpxx.h>

#include <algorithm>
#include <limits>

#include "elsat/automata/behaviour.h"

namespace elsat {
namespace {

// The natural numbers with ∞. A rule with two premises can square a count, so numbers past a limit
// are all one value, which lies below ∞.
struct CountWeights {
  enum class Size : uint8_t { kExact, kHuge, kInfinite };
  struct Value {
    Size size = Size::kExact;
    mpz_class number;  // 0 unless it is exact

    bool operator==(const Value& other) const {
      return size == other.size && number == other.number;
    }
  };
  static constexpr Convergence kConvergence = Convergence::kDivergent;
  static constexpr size_t kMaxBits = 1'000'000;

  static Value Zero() { return {}; }
  static Value One() { return {Size::kExact, 1}; }
  static Value Infinite() { return {Size::kInfinite}; }
  static Value Plus(const Value& a, const Value& b) { return Result(a, b, a.number + b.number); }
  static Value Times(const Value& a, const Value& b) {
    return a == Zero() || b == Zero() ? Zero() : Result(a, b, a.number * b.number);
  }

  static Value Result(const Value& a, const Value& b, mpz_class number) {
    if (const Size size = std::max(a.size, b.size); size != Size::kExact) return {size};
    if (mpz_sizeinbase(number.get_mpz_t(), 2) > kMaxBits) return {Size::kHuge};
    return {Size::kExact, std::move(number)};
  }
};

}  // namespace

Weight CountDerivations(const TreeAutomaton& automaton, const Cancellation& cancellation) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  CountWeights counts;
  const auto [size, number] = Behaviour(
      automaton, counts, [](AxiomId) { return CountWeights::One(); }, cancellation);
  if (size == CountWeights::Size::kInfinite) return {WeightKind::kCount, kInfinity, "infinite"};
  if (size == CountWeights::Size::kHuge) {
    throw Undecided("there are finitely many derivations, but more than 2^1000000");
  }
  const bool fits = number <= std::numeric_limits<double>::max();
  return {WeightKind::kCount, fits ? number.get_d() : kInfinity, number.get_str()};
}

}  // namespace elsat
