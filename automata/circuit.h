// Monotone formulas over axioms as shared circuits, and the pinpointing formula of an automaton.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <cstdint>
#include <tuple>
#include <vector>

#include "elsat/automata/behaviour.h"

namespace elsat {

// A formula whose subformulas are stored once.
struct Circuit {
  enum class Kind : uint8_t { kAxiom, kAnd, kOr };

  // An "and" without inputs is true, and an "or" without inputs is false.
  struct Gate {
    Kind kind = Kind::kOr;
    AxiomId axiom;
    std::vector<uint32_t> inputs;  // earlier gates, ascending
  };

  bool Evaluate(absl::FunctionRef<bool(AxiomId)> present) const;

  // The last is the output.
  std::vector<Gate> gates = {Gate()};
};

// The free distributive lattice over the axioms. A value is a node of this object. Equal formulas
// can be different nodes, which the behaviour algorithm allows for.
class FormulaWeights {
 public:
  using Value = uint32_t;
  static constexpr Convergence kConvergence = Convergence::kLattice;

  // More nodes than this throw Undecided.
  static constexpr size_t kMaxNodes = 10'000'000;

  static Value Zero() { return 0; }
  static Value One() { return 1; }
  Value Variable(AxiomId axiom) { return Intern({Circuit::Kind::kAxiom, axiom.index(), 0}); }
  Value Plus(Value a, Value b) { return Join(Circuit::Kind::kOr, a, b); }
  Value Times(Value a, Value b) { return Join(Circuit::Kind::kAnd, a, b); }

  // The nodes that `output` depends on, with nested gates of one kind merged unless shared.
  Circuit Extract(Value output) const;

 private:
  using Node = std::tuple<Circuit::Kind, Value, Value>;

  Value Join(Circuit::Kind kind, Value a, Value b);
  Value Intern(Node node);

  std::vector<Node> nodes_ = {{Circuit::Kind::kOr, 0, 0}, {Circuit::Kind::kAnd, 0, 0}};
  absl::flat_hash_map<Node, Value> ids_;
};

// The formula that holds of just those sets of axioms under which the automaton is not empty.
Circuit PinpointingFormula(const TreeAutomaton& automaton, const Cancellation& cancellation = {});

}  // namespace elsat
