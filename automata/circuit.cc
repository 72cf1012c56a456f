#include "elsat/automata/circuit.h"

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/automata/minimal/simplify.h"
#include "elsat/base/error.h"

namespace elsat {

bool Circuit::Evaluate(absl::FunctionRef<bool(AxiomId)> present) const {
  std::vector<bool> values;
  const auto holds = [&](uint32_t input) -> bool { return values[input]; };
  for (const Gate& gate : gates) {
    values.push_back(gate.kind == Kind::kAxiom ? present(gate.axiom)
                     : gate.kind == Kind::kAnd ? std::ranges::all_of(gate.inputs, holds)
                                               : std::ranges::any_of(gate.inputs, holds));
  }
  return values.back();
}

FormulaWeights::Value FormulaWeights::Join(Circuit::Kind kind, Value a, Value b) {
  if (a > b) std::swap(a, b);
  if (a <= One()) return (a == One()) == (kind == Circuit::Kind::kAnd) ? b : a;
  if (a == b) return a;
  // x ∧ (x ∧ y) is x ∧ y, and x ∧ (x ∨ y) is x. Likewise for ∨.
  const auto [inner, left, right] = nodes_[b];
  if (inner != Circuit::Kind::kAxiom && (left == a || right == a)) return inner == kind ? b : a;
  return Intern({kind, a, b});
}

FormulaWeights::Value FormulaWeights::Intern(Node node) {
  if (nodes_.size() == kMaxNodes) {
    throw Undecided("the formula needs more than " + std::to_string(kMaxNodes) + " gates");
  }
  const auto [entry, fresh] = ids_.try_emplace(node, nodes_.size());
  if (fresh) nodes_.push_back(node);
  return entry->second;
}

Circuit FormulaWeights::Extract(Value output) const {
  if (output <= One()) return {{{std::get<0>(nodes_[output])}}};

  // A node becomes a gate unless its only user is of its own kind.
  enum Role : uint8_t { kUnused, kMerged, kGate };
  std::vector<Role> roles(output + 1, kUnused);
  roles[output] = kGate;
  for (Value at = output; at > One(); --at) {
    const auto [kind, left, right] = nodes_[at];
    if (roles[at] == kUnused || kind == Circuit::Kind::kAxiom) continue;
    for (const Value input : {left, right}) {
      roles[input] =
          roles[input] == kUnused && std::get<0>(nodes_[input]) == kind ? kMerged : kGate;
    }
  }

  std::vector<Circuit::Gate> gates;
  std::vector<uint32_t> gate_of(output + 1);
  std::vector<Value> pending;
  for (Value at = One() + 1; at <= output; ++at) {
    if (roles[at] != kGate) continue;
    gate_of[at] = static_cast<uint32_t>(gates.size());
    const auto [kind, first, second] = nodes_[at];
    Circuit::Gate& gate = gates.emplace_back(Circuit::Gate{kind});
    if (kind == Circuit::Kind::kAxiom) {
      gate.axiom = AxiomId(first);
      continue;
    }
    for (pending = {first, second}; !pending.empty();) {
      const Value input = pending.back();
      pending.pop_back();
      if (roles[input] == kGate) {
        gate.inputs.push_back(gate_of[input]);
      } else {
        pending.insert(pending.end(), {std::get<1>(nodes_[input]), std::get<2>(nodes_[input])});
      }
    }
    SortUnique(gate.inputs);
  }
  return {std::move(gates)};
}

Circuit PinpointingFormula(const TreeAutomaton& automaton, const Cancellation& cancellation) {
  const Simplified simplified = Simplify(automaton, cancellation);
  FormulaWeights formulas;
  const auto variable = [&](AxiomId axiom) { return formulas.Variable(axiom); };
  FormulaWeights::Value necessary = FormulaWeights::One();
  for (const AxiomId axiom : simplified.necessary) {
    necessary = formulas.Times(necessary, variable(axiom));
  }
  const auto choices = Behaviour(simplified.choices, formulas, variable, cancellation);
  return formulas.Extract(formulas.Times(necessary, choices));
}

}  // namespace elsat
