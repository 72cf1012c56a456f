#include "elsat/automata/bdd.h"

#include <absl/container/flat_hash_map.h>
#include <bdd.h>

#include <algorithm>
#include <string>
#include <vector>

#include "elsat/automata/minimal/simplify.h"
#include "elsat/base/error.h"

// BuDDy's stack of intermediate results, with room for two for each variable.
extern "C" int* bddrefstack;

namespace elsat {
namespace {

std::mutex buddy_mutex;
int buddy_error = 0;  // guarded by buddy_mutex

// The default hooks print to standard output, and exit on an error.
void ReplaceHooks() {
  bdd_error_hook([](int code) { buddy_error = code; });
  bdd_gbc_hook(nullptr);
}

[[noreturn]] void ThrowBuddyError() {
  throw Undecided(std::string("the decision diagram is too large: ") + bdd_errstring(buddy_error));
}

int Apply(int left, int right, int operation) {
  const int node = bdd_apply(left, right, operation);
  if (buddy_error != 0) ThrowBuddyError();
  return node;
}

}  // namespace

BddWeights::Value::Value(int node) : node_(node) { bdd_addref(node_); }
BddWeights::Value::~Value() { bdd_delref(node_); }

BddWeights::BddWeights(size_t variables, int max_nodes) : lock_(buddy_mutex) {
  if (variables > kMaxVariables) {
    throw Undecided("the decision diagram needs more than " + std::to_string(kMaxVariables) +
                    " variables");
  }
  if (bdd_isrunning() != 0) throw Undecided("another part of this program is using BuDDy");
  const int count = std::max(static_cast<int>(variables), 1);
  buddy_error = 0;
  ReplaceHooks();
  if (bdd_init(1000 + 4 * count, 1000) != 0) ThrowBuddyError();
  ReplaceHooks();
  bdd_setvarnum(count);
  bdd_setmaxnodenum(std::max(max_nodes, bdd_getallocnum() + 1));
  bdd_setmaxincrease(max_nodes);
  bdd_setcacheratio(8);
  if (buddy_error != 0) {
    bdd_done();
    ThrowBuddyError();
  }
  // A slot is claimed before its result is computed, and a collection in between reads it.
  std::fill_n(bddrefstack, 2 * count, 0);
}

BddWeights::~BddWeights() { bdd_done(); }

BddWeights::Value BddWeights::Variable(size_t index) const {
  return Value(bdd_ithvar(static_cast<int>(index)).id());
}

BddWeights::Value BddWeights::Plus(const Value& a, const Value& b) const {
  return Value(Apply(a.node_, b.node_, bddop_or));
}

BddWeights::Value BddWeights::Times(const Value& a, const Value& b) const {
  return Value(Apply(a.node_, b.node_, bddop_and));
}

double BddWeights::Probability(const Value& function, std::span<const double> chances) const {
  absl::flat_hash_map<int, double> known = {{0, 0.0}, {1, 1.0}};
  std::vector<int> path;
  if (!known.contains(function.node_)) path.push_back(function.node_);
  while (!path.empty()) {
    const int node = path.back();
    const auto low = known.find(bdd_low(node));
    const auto high = known.find(bdd_high(node));
    if (low == known.end() || high == known.end()) {
      path.push_back(low == known.end() ? bdd_low(node) : bdd_high(node));
      continue;
    }
    const double chance = chances[bdd_var(node)];
    const double probability = chance * high->second + (1 - chance) * low->second;
    known.emplace(node, probability);
    path.pop_back();
  }
  return known[function.node_];
}

double Probability(const TreeAutomaton& automaton, absl::FunctionRef<double(AxiomId)> chance_of,
                   const Cancellation& cancellation) {
  const Simplified simplified = Simplify(automaton, cancellation);
  const TreeAutomaton& choices = simplified.choices;

  // Axioms that are close in the automaton get close variables, and those near the goal come
  // first, so that a transition mostly adds nodes on top of its premises' diagrams.
  absl::flat_hash_map<AxiomId, size_t> variables;
  std::vector<double> chances;
  const Rows<StateId> components = Components(choices);
  for (size_t at = components.values().size(); at-- > 0;) {
    for (const TransitionId id : choices.TransitionsOf(components.values()[at])) {
      for (const AxiomId axiom : choices.transition(id).axioms) {
        const double chance = chance_of(axiom);
        if (chance > 0 && chance < 1 && variables.try_emplace(axiom, chances.size()).second) {
          chances.push_back(chance);
        }
      }
    }
  }

  BddWeights diagrams(chances.size());
  const auto weight_of = [&](AxiomId axiom) {
    const auto variable = variables.find(axiom);
    if (variable != variables.end()) return diagrams.Variable(variable->second);
    return chance_of(axiom) > 0 ? diagrams.One() : diagrams.Zero();
  };
  double probability =
      diagrams.Probability(Behaviour(choices, diagrams, weight_of, cancellation), chances);
  for (const AxiomId axiom : simplified.necessary) probability *= chance_of(axiom);
  return probability;
}

}  // namespace elsat
