#include "elsat/reasoner/explain/steps.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/automata/proof.h"
#include "elsat/automata/weights.h"

namespace elsat {
namespace {

// A forest of axioms under construction. Node 0 stands above its roots.
class Nesting {
 public:
  // Puts the axiom below `parent`, unless it has a place already. Returns its node.
  uint32_t Place(AxiomId axiom, uint32_t parent) {
    const auto [entry, fresh] = node_of_.try_emplace(axiom, nodes_.size());
    if (fresh) {
      nodes_[parent].children.push_back(entry->second);
      nodes_.push_back({axiom, parent, nodes_[parent].depth + 1});
    }
    return entry->second;
  }

  // Ancestors have lower numbers.
  uint32_t CommonAncestor(uint32_t a, uint32_t b) const {
    while (a != b) a > b ? a = nodes_[a].parent : b = nodes_[b].parent;
    return a;
  }

  Outline Preorder() const {
    Outline outline;
    for (std::vector<uint32_t> pending = {0}; !pending.empty();) {
      const Node& node = nodes_[pending.back()];
      pending.pop_back();
      if (node.axiom) outline.push_back({node.axiom, node.depth - 1});
      pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
    }
    return outline;
  }

 private:
  struct Node {
    AxiomId axiom;
    uint32_t parent = 0;
    uint32_t depth = 0;
    std::vector<uint32_t> children;
  };

  std::vector<Node> nodes_ = std::vector<Node>(1);
  absl::flat_hash_map<AxiomId, uint32_t> node_of_;
};

double SizeOf(const Transition& transition, const Derivations& derivations) {
  constexpr double kTieBreak = 1.0 / (1 << 20);
  return (derivations.rules[transition.rule.index()].bookkeeping ? 0 : 1) +
         kTieBreak * transition.axioms.size();
}

// `weights` is by state, and may be empty.
std::vector<ProofStep> StepsOf(const Proof& proof, const Derivations& derivations,
                               std::span<const double> weights) {
  const TreeAutomaton& automaton = derivations.automaton;
  // Hidden steps that share premises could repeat them exponentially often.
  constexpr size_t kMaxRepeats = 1024;
  const auto arrange = [&](auto& cited) {
    std::ranges::sort(cited);
    if (weights.empty() || cited.size() > kMaxRepeats) SortUnique(cited);
  };
  // What citing a state comes to: its own step, or for a hidden one, what that cites.
  absl::flat_hash_map<StateId, ProofStep> citations;
  std::vector<ProofStep> steps;
  for (const TransitionId id : proof) {
    const Transition transition = automaton.transition(id);
    ProofStep step{.axioms = {transition.axioms.begin(), transition.axioms.end()}};
    for (const StateId premise : transition.premises) {
      const ProofStep& cited = citations[premise];
      step.premises.insert(step.premises.end(), cited.premises.begin(), cited.premises.end());
      step.axioms.insert(step.axioms.end(), cited.axioms.begin(), cited.axioms.end());
    }
    arrange(step.premises);
    arrange(step.axioms);
    if (!weights.empty()) step.weight = weights[transition.head.index()];
    const RuleInfo& rule = derivations.rules[transition.rule.index()];
    if (rule.bookkeeping && id != proof.back()) {
      citations[transition.head] = std::move(step);
      continue;
    }
    step.conclusion = derivations.describe(transition.head);
    const bool restates = step.premises.size() == 1 && step.axioms.empty() &&
                          steps[step.premises[0]].conclusion == step.conclusion;
    if (!restates) {
      step.rule = rule.name;
      step.reason = rule.description;
      steps.push_back(step);
    }
    const auto number = restates ? step.premises[0] : static_cast<uint32_t>(steps.size() - 1);
    citations[transition.head].premises = {number};
  }
  return steps;
}

// A weight, and the size of the proof to break its ties.
template <Selective W>
struct ThenSmallest {
  using Value = std::pair<double, double>;

  static Value Zero() { return {W::Zero(), CostWeights::Zero()}; }
  static Value Times(Value a, Value b) { return {W::Times(a.first, b.first), a.second + b.second}; }
  static bool Better(Value a, Value b) {
    return a.first != b.first ? W::Better(a.first, b.first) : a.second < b.second;
  }
};

template <Selective W>
std::vector<ProofStep> BestProofIn(W semiring, const Derivations& derivations,
                                   const AxiomWeights<W>& weight_of) {
  const TreeAutomaton& automaton = derivations.automaton;
  ThenSmallest<W> order;
  const auto best = BestRuns(automaton, order, [&](const Transition& transition) {
    return std::optional(std::pair(internal::LabelWeight(transition, semiring, weight_of),
                                   SizeOf(transition, derivations)));
  });
  std::vector<double> weights;
  for (const auto& [weight, size] : best.weights) weights.push_back(weight);
  const StateId goal = automaton.initial().empty() ? StateId() : automaton.initial()[0];
  return StepsOf(ProofOf(automaton, best.transitions, goal), derivations, weights);
}

}  // namespace

std::vector<ProofStep> SmallestProof(const Derivations& derivations) {
  const auto size = [&](const Transition& transition) { return SizeOf(transition, derivations); };
  return StepsOf(CheapestProof(derivations.automaton, size), derivations, {});
}

std::vector<ProofStep> BestProof(const Derivations& derivations, const Weighing& weighing) {
  const auto number_of = BestNumbers(derivations.automaton, weighing);
  return weighing.kind == WeightKind::kCost
             ? BestProofIn(CostWeights(), derivations, number_of)
             : BestProofIn(ConfidenceWeights(), derivations, number_of);
}

Outline OutlineOf(const TreeAutomaton& automaton, const AxiomSet& justification) {
  const Proof proof = CheapestProof(automaton, [&](const Transition& transition) {
    const auto used = [&](AxiomId id) { return std::ranges::binary_search(justification, id); };
    return std::ranges::all_of(transition.axioms, used) ? 1 : kForbidden;
  });
  if (proof.empty()) return {};

  // A step's axioms go where its premises meet. A premise that starts afresh, such as one about
  // the filler of an existential restriction, continues from the premise before it.
  absl::flat_hash_map<StateId, TransitionId> step_of;
  for (const TransitionId id : proof) step_of[automaton.transition(id).head] = id;
  struct Visit {
    TransitionId step;
    uint32_t base;  // where it starts, and later where its premises so far meet
    size_t next_premise = 0;
  };
  Nesting nesting;
  absl::flat_hash_map<StateId, uint32_t> tips;
  for (std::vector<Visit> path = {{proof.back(), 0}}; !path.empty();) {
    Visit& visit = path.back();
    const Transition transition = automaton.transition(visit.step);
    const uint32_t base = visit.base;
    if (visit.next_premise == transition.premises.size()) {
      uint32_t tip = base;
      for (const AxiomId axiom : transition.axioms) tip = nesting.Place(axiom, base);
      tips[transition.head] = tip;
      path.pop_back();
    } else if (const StateId premise = transition.premises[visit.next_premise];
               tips.contains(premise)) {
      const bool first = visit.next_premise++ == 0;
      visit.base = first ? tips[premise] : nesting.CommonAncestor(base, tips[premise]);
    } else {
      path.push_back({step_of[premise], base});
    }
  }
  return nesting.Preorder();
}

}  // namespace elsat
