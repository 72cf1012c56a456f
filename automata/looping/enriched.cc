#include "elsat/automata/looping/enriched.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "elsat/automata/export.h"

namespace elsat {
namespace {

using GradedMove = EnrichedAutomaton::Move;
using enum EnrichedAutomaton::Direction;

// The positions that the automaton wins are a nested fixpoint, with the least priority outermost:
// a greatest one for each even priority, and a least one for each odd.
class Game {
 public:
  Game(const EnrichedAutomaton& automaton, const std::vector<ForestNode>& forest,
       const Cancellation& cancellation)
      : automaton_(automaton),
        forest_(forest),
        cancellation_(cancellation),
        children_(forest.size()),
        won_(forest.size(), std::vector<bool>(automaton.states.size())) {
    for (size_t node = 0; node < forest.size(); ++node) {
      const size_t parent = forest[node].parent;
      (parent == ForestNode::kRoot ? roots_ : children_.at(parent)).push_back(node);
    }
    for (const auto& state : automaton.states) priorities_.push_back(state.priority);
    SortUnique(priorities_);
  }

  bool IsWon() {
    Solve(0);
    return Winners(roots_, 0) > 0;
  }

 private:
  void Solve(size_t level) {
    if (level == priorities_.size()) return;
    std::vector<size_t> states;
    for (size_t state = 0; state < automaton_.states.size(); ++state) {
      if (automaton_.states[state].priority != priorities_[level]) continue;
      states.push_back(state);
      for (std::vector<bool>& row : won_) row[state] = priorities_[level] % 2 == 0;
    }
    for (bool changed = true; std::exchange(changed, false);) {
      Solve(level + 1);
      for (size_t node = forest_.size(); node-- > 0;) {
        cancellation_.ThrowIfCancelled();
        for (const size_t state : states) {
          const bool wins = Holds(automaton_.states[state].transition, node);
          changed |= wins != won_[node][state];
          won_[node][state] = wins;
        }
      }
    }
  }

  size_t Winners(const std::vector<size_t>& nodes, uint32_t state) const {
    return std::ranges::count_if(nodes, [&](size_t node) { return won_[node][state]; });
  }

  bool Holds(FormulaId formula, size_t node) const {
    const auto& [connective, operands, move] = automaton_.formulas[formula];
    const auto holds = [&](FormulaId operand) { return Holds(operand, node); };
    if (connective == Connective::kAnd) return std::ranges::all_of(operands, holds);
    if (connective == Connective::kOr) return std::ranges::any_of(operands, holds);
    const ForestNode& here = forest_[node];
    switch (move.direction) {
      case kHas:
      case kLacks:
        return (std::ranges::count(here.propositions, move.target) > 0) == (move.direction == kHas);
      case kStay:
        return won_[node][move.target];
      case kParent:
        return here.parent != ForestNode::kRoot && won_[here.parent][move.target];
      case kMoreThan:
        return Winners(children_[node], move.target) > move.count;
      case kAllBut:
        return Winners(children_[node], move.target) + move.count >= children_[node].size();
      case kSomeRoot:
        return Winners(roots_, move.target) > 0;
      case kAllRoots:
        return Winners(roots_, move.target) == roots_.size();
    }
    return false;
  }

  const EnrichedAutomaton& automaton_;
  const std::vector<ForestNode>& forest_;
  const Cancellation& cancellation_;
  std::vector<size_t> roots_;
  std::vector<std::vector<size_t>> children_;
  std::vector<uint32_t> priorities_;
  std::vector<std::vector<bool>> won_;  // by node, then by state
};

bool IsTest(GradedMove move) { return move.direction <= kLacks; }

std::string Spell(GradedMove move) {
  if (move.direction == kMoreThan) return '<' + std::to_string(move.count) + '>';
  if (move.direction == kAllBut) return '[' + std::to_string(move.count) + ']';
  constexpr std::array kWords = {"has", "lacks", "stay", "parent", "", "", "<root>", "[root]"};
  return kWords[static_cast<size_t>(move.direction)];
}

}  // namespace

bool Accepts(const EnrichedAutomaton& automaton, const std::vector<ForestNode>& forest,
             const Cancellation& cancellation) {
  return Game(automaton, forest, cancellation).IsWon();
}

std::string ToJson(const EnrichedAutomaton& automaton) {
  using Json = nlohmann::ordered_json;
  Json states = Json::array();
  for (const auto& [name, priority, transition] : automaton.states) {
    states.push_back({{"name", name}, {"priority", priority}, {"transition", transition.index()}});
  }
  Json formulas = Json::array();
  for (size_t at = 0; at < automaton.formulas.size(); ++at) {
    const auto& [connective, operands, move] = automaton.formulas[FormulaId(at)];
    Json& formula = formulas.emplace_back();
    if (connective != Connective::kAtom) {
      Json& parts = formula[connective == Connective::kAnd ? "and" : "or"] = Json::array();
      for (const FormulaId operand : operands) parts.push_back(operand.index());
    } else if (IsTest(move)) {
      formula[Spell(move)] = move.target;
    } else {
      formula = {{"move", Spell(move)}, {"state", move.target}};
    }
  }
  const Json whole = {{"format", "elsat-enriched-automaton"},
                      {"version", kEnrichedFormatVersion},
                      {"propositions", automaton.propositions},
                      {"states", std::move(states)},
                      {"formulas", std::move(formulas)}};
  return whole.dump(-1, ' ', /*ensure_ascii=*/true, Json::error_handler_t::replace) + '\n';
}

std::string ToDot(const EnrichedAutomaton& automaton) {
  std::string dot = "digraph automaton {\n  node [shape=box, style=rounded];\n";
  for (size_t at = 0; at < automaton.states.size(); ++at) {
    const auto& [name, priority, transition] = automaton.states[at];
    const std::string id = "  q" + std::to_string(at);
    dot += id + " [label=" + DotString(name + " : " + std::to_string(priority)) + "];\n";
    std::set<std::pair<uint32_t, std::string>> moves;
    for (std::set<FormulaId> pending = {transition}; !pending.empty();) {
      const auto& formula = automaton.formulas[pending.extract(std::prev(pending.end())).value()];
      pending.insert(formula.operands.begin(), formula.operands.end());
      if (formula.connective == Connective::kAtom && !IsTest(formula.atom)) {
        moves.emplace(formula.atom.target, Spell(formula.atom));
      }
    }
    for (const auto& [target, label] : moves) {
      dot += id + " -> q" + std::to_string(target) + " [label=" + DotString(label) + "];\n";
    }
  }
  return dot + "}\n";
}

}  // namespace elsat
