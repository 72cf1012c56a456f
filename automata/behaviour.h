// The weighted emptiness test: the behaviour of an automaton whose axioms have weights.
//
// A run weighs the product of its transitions' axioms, and a state the sum of its runs. These
// weights are a fixpoint of
//
//     weight(q) = ⊕ { ⊗ axioms ⊗ weight(q₁) ⊗ … ⊗ weight(qₙ) | q → q₁ … qₙ is a transition },
//
// the least for finite trees and the greatest for infinite ones (Baader and Peñaloza,
// "Automata-Based Axiom Pinpointing"). The laws of the semiring choose the method: Knuth's
// algorithm if a sum picks one of its terms, one pass if cycles diverge, and iteration otherwise.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "elsat/automata/best_runs.h"
#include "elsat/automata/schedule.h"
#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

// Why the fixpoint iteration ends in a semiring.
enum class Convergence : uint8_t {
  kFiniteHeight,  // no infinite chain a, a ⊕ b, a ⊕ b ⊕ c, … keeps changing
  kAbsorptive,    // 1 ⊕ a = 1, so a run gains nothing by repeating a state along a branch
  kLattice,       // absorptive and a ⊗ a = a: a bounded distributive lattice
  // Infinitely many runs of weights other than 0 sum to the value Infinite(), and no product of
  // such weights is 0. The natural numbers with ∞ are so.
  kDivergent,
};

// A commutative semiring. If it is absorptive, `==` may be false for values that mean the same, as
// it is for formulas.
template <typename W>
concept Semiring = std::regular<typename W::Value> && requires(W& w, const typename W::Value& a) {
  { W::kConvergence } -> std::convertible_to<Convergence>;
  { w.Zero() } -> std::same_as<typename W::Value>;
  { w.One() } -> std::same_as<typename W::Value>;
  { w.Plus(a, a) } -> std::same_as<typename W::Value>;
  { w.Times(a, a) } -> std::same_as<typename W::Value>;
};

template <typename W>
concept Lattice = Semiring<W> && W::kConvergence == Convergence::kLattice;

// An absorptive semiring in which a ⊕ b is a or b. Better(a, b) is whether it is a and not b.
template <typename W>
concept Selective = Semiring<W> && requires(W& w, const typename W::Value& a) {
  { w.Better(a, a) } -> std::same_as<bool>;
};

template <typename W>
using AxiomWeights = std::function<typename W::Value(AxiomId)>;

namespace internal {

template <Semiring W>
typename W::Value LabelWeight(const Transition& transition, W& semiring,
                              const AxiomWeights<W>& weight_of) {
  typename W::Value product = semiring.One();
  for (const AxiomId axiom : transition.axioms) product = semiring.Times(product, weight_of(axiom));
  return product;
}

// The right side of the equation above, for one state.
template <Semiring W>
typename W::Value SumOfTransitions(const TreeAutomaton& automaton, StateId state, W& semiring,
                                   const AxiomWeights<W>& weight_of,
                                   const std::vector<typename W::Value>& weights,
                                   const Cancellation& cancellation) {
  typename W::Value sum = semiring.Zero();
  for (const TransitionId id : automaton.TransitionsOf(state)) {
    cancellation.ThrowIfCancelled();
    const Transition transition = automaton.transition(id);
    typename W::Value product = LabelWeight(transition, semiring, weight_of);
    for (const StateId premise : transition.premises) {
      product = semiring.Times(product, weights[premise.index()]);
    }
    sum = semiring.Plus(sum, product);
  }
  return sum;
}

template <Semiring W>
std::vector<typename W::Value> Fixpoint(const TreeAutomaton& automaton, W& semiring,
                                        const AxiomWeights<W>& weight_of,
                                        const typename W::Value& start,
                                        const Cancellation& cancellation) {
  using Value = typename W::Value;
  std::vector<Value> weights(automaton.state_count(), start);
  const auto update = [&](StateId state) {
    Value sum = SumOfTransitions(automaton, state, semiring, weight_of, weights, cancellation);
    if (sum == weights[state.index()]) return false;
    weights[state.index()] = std::move(sum);
    return true;
  };
  IterateToFixpoint(automaton, /*bounded=*/W::kConvergence != Convergence::kFiniteHeight, update);
  return weights;
}

template <Semiring W>
typename W::Value SumOfInitial(const TreeAutomaton& automaton, W& semiring,
                               const std::vector<typename W::Value>& weights) {
  typename W::Value sum = semiring.Zero();
  for (const StateId goal : automaton.initial()) {
    if (goal) sum = semiring.Plus(sum, weights[goal.index()]);
  }
  return sum;
}

}  // namespace internal

// For each state that an initial one reaches, the sum of the weights of its finite runs.
template <Semiring W>
std::vector<typename W::Value> StateWeights(const TreeAutomaton& automaton, W& semiring,
                                            const AxiomWeights<W>& weight_of,
                                            const Cancellation& cancellation = {}) {
  using Value = typename W::Value;
  if constexpr (Selective<W>) {
    const auto label_weight = [&](const Transition& transition) {
      cancellation.ThrowIfCancelled();
      return std::optional(internal::LabelWeight(transition, semiring, weight_of));
    };
    return BestRuns(automaton, semiring, label_weight).weights;
  } else if constexpr (W::kConvergence == Convergence::kDivergent) {
    const auto counts = [&](AxiomId axiom) { return weight_of(axiom) != semiring.Zero(); };
    std::vector<Value> weights;
    for (const bool productive : ProductiveStates(automaton, counts)) {
      weights.push_back(productive ? semiring.Infinite() : semiring.Zero());
    }
    for (const StateId state : StatesWithFinitelyManyRuns(automaton, counts)) {
      weights[state.index()] =
          internal::SumOfTransitions(automaton, state, semiring, weight_of, weights, cancellation);
    }
    return weights;
  } else {
    return internal::Fixpoint(automaton, semiring, weight_of, semiring.Zero(), cancellation);
  }
}

// The sum of the weights of the finite runs from the initial states.
template <Semiring W>
typename W::Value Behaviour(const TreeAutomaton& automaton, W& semiring,
                            const AxiomWeights<W>& weight_of,
                            const Cancellation& cancellation = {}) {
  return internal::SumOfInitial(automaton, semiring,
                                StateWeights(automaton, semiring, weight_of, cancellation));
}

// The same for a looping automaton, whose runs may also be infinite.
template <Lattice W>
typename W::Value LoopingBehaviour(const TreeAutomaton& automaton, W& lattice,
                                   const AxiomWeights<W>& weight_of,
                                   const Cancellation& cancellation = {}) {
  return internal::SumOfInitial(
      automaton, lattice,
      internal::Fixpoint(automaton, lattice, weight_of, lattice.One(), cancellation));
}

// A lattice upside down. What a looping automaton shows is its emptiness: if each transition is
// labelled with the axioms that forbid it, its behaviour in the dual is the weight of that.
template <Lattice W>
struct Dual {
  using Value = typename W::Value;
  static constexpr Convergence kConvergence = Convergence::kLattice;

  Value Zero() { return lattice.One(); }
  Value One() { return lattice.Zero(); }
  Value Plus(const Value& a, const Value& b) { return lattice.Times(a, b); }
  Value Times(const Value& a, const Value& b) { return lattice.Plus(a, b); }

  W& lattice;
};

}  // namespace elsat
