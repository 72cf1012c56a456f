// Binary decision diagrams as weights, and the exact probability of a consequence.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <mutex>
#include <span>
#include <utility>

#include "elsat/automata/behaviour.h"

namespace elsat {

// Monotone Boolean functions in canonical form, by BuDDy. Its state is global, so one of these
// objects exists at a time and other threads wait. No value may outlive it.
class BddWeights {
 public:
  // A counted reference to a node.
  class Value {
   public:
    Value() = default;
    Value(const Value& other) : Value(other.node_) {}
    Value& operator=(Value other) {
      std::swap(node_, other.node_);
      return *this;
    }
    ~Value();
    friend bool operator==(const Value&, const Value&) = default;

   private:
    friend class BddWeights;
    explicit Value(int node);
    int node_ = 0;
  };
  static constexpr Convergence kConvergence = Convergence::kLattice;

  // BuDDy recurses once for each variable. Passing either limit throws Undecided.
  static constexpr size_t kMaxVariables = 20'000;
  static constexpr int kDefaultMaxNodes = 8'000'000;

  explicit BddWeights(size_t variables, int max_nodes = kDefaultMaxNodes);
  ~BddWeights();

  Value Zero() const { return Value(0); }
  Value One() const { return Value(1); }
  // Variable 0 is tested first.
  Value Variable(size_t index) const;
  Value Plus(const Value& a, const Value& b) const;
  Value Times(const Value& a, const Value& b) const;

  // How likely the function is to hold if the variables do so independently with these chances.
  double Probability(const Value& function, std::span<const double> chances) const;

 private:
  std::scoped_lock<std::mutex> lock_;
};

// The probability that the automaton is not empty if each axiom is present independently. Runs
// share axioms, so this is no behaviour itself, but it can be read off the behaviour in BDDs.
double Probability(const TreeAutomaton& automaton, absl::FunctionRef<double(AxiomId)> chance_of,
                   const Cancellation& cancellation = {});

}  // namespace elsat
