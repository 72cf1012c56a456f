#include "elsat/automata/looping/alternating.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "elsat/automata/looping/active_states.h"
#include "elsat/automata/sat/solver.h"
#include "elsat/base/error.h"

namespace elsat {
namespace {

using Move = AlternatingAutomaton::Move;
using Subset = std::vector<StateId>;

class ZeroClosure {
 public:
  explicit ZeroClosure(const AlternatingAutomaton& automaton) : old_(automaton) {}

  AlternatingAutomaton Build() && {
    result_.initial = old_.initial;
    for (const std::vector<FormulaId>& row : old_.transitions) {
      std::vector<FormulaId>& closed = result_.transitions.emplace_back();
      for (size_t symbol = 0; symbol < row.size(); ++symbol) {
        closed.push_back(Close(row[symbol], symbol));
      }
    }
    return std::move(result_);
  }

 private:
  FormulaId Close(FormulaId formula, size_t symbol) {
    const auto [entry, fresh] = closed_.try_emplace({formula, symbol});
    if (!fresh && !entry->second) throw Error("the moves in direction 0 form a cycle");
    if (!fresh) return entry->second;
    const auto& [connective, operands, move] = old_.formulas[formula];
    if (connective == Connective::kAtom) {
      return entry->second = move.direction == 0
                                 ? Close(old_.transitions[move.state.index()][symbol], symbol)
                                 : result_.formulas.Of(move);
    }
    std::vector<FormulaId> parts;
    for (const FormulaId operand : operands) parts.push_back(Close(operand, symbol));
    return entry->second = result_.formulas.Join(connective, std::move(parts));
  }

  const AlternatingAutomaton& old_;
  AlternatingAutomaton result_;
  std::map<std::pair<FormulaId, size_t>, FormulaId> closed_;  // none while it is being closed
};

// The transitions as clauses, and the sets of states that have come up.
class Subsets {
 public:
  Subsets(const AlternatingAutomaton& alternating, const Cancellation& cancellation)
      : automaton_(WithoutZeroMoves(alternating)),
        symbols_(automaton_.transitions.at(automaton_.initial.index()).size()),
        solver_(cancellation, /*prefer_true=*/false) {
    solver_.NewVariables(
        static_cast<int>(automaton_.transitions.size() + symbols_ + automaton_.formulas.size()));
    for (size_t at = 0; at < automaton_.formulas.size(); ++at) Define(FormulaId(at));
    std::vector<int> some_symbol;
    for (size_t symbol = 0; symbol < symbols_; ++symbol) {
      some_symbol.push_back(Reads(symbol));
      for (size_t state = 0; state < automaton_.transitions.size(); ++state) {
        solver_.Add(
            {-Reads(symbol), -In(StateId(state)), Holds(automaton_.transitions[state].at(symbol))});
      }
    }
    solver_.Add(some_symbol);
    Intern({automaton_.initial});
  }

  size_t symbols() const { return symbols_; }
  const std::vector<Subset>& all() const { return subsets_; }
  SatSolver& solver() { return solver_; }

  static int In(StateId state) { return static_cast<int>(state.index() + 1); }
  int Reads(size_t symbol) const { return In(StateId(automaton_.transitions.size() + symbol)); }

  std::vector<int> Assume(StateId subset) const {
    std::vector<int> assumptions;
    for (const StateId state : subsets_[subset.index()]) assumptions.push_back(In(state));
    return assumptions;
  }

  // From the solver's model on to one with as few moves as can be. Adds its negation to `clause`.
  std::vector<StateId> MinimalSuccessors(std::vector<int> assumptions, std::vector<int>& clause) {
    std::vector<std::pair<Move, int>> made;
    for (const auto& [move, variable] : moves_) {
      if (solver_.IsTrue(variable)) {
        made.emplace_back(move, variable);
      } else {
        assumptions.push_back(-variable);
      }
    }
    std::map<uint32_t, Subset> children;
    for (const auto& [move, variable] : made) {
      assumptions.push_back(-variable);
      if (solver_.Solve(assumptions)) continue;
      assumptions.pop_back();
      clause.push_back(-variable);
      children[move.direction].push_back(move.state);
    }
    std::vector<StateId> successors;
    for (const auto& [direction, subset] : children) successors.push_back(Intern(subset));
    return successors;
  }

  // No child may be sent all of these.
  void Forbid(const Subset& core) {
    for (const uint32_t direction : directions_) {
      std::vector<int> clause;
      for (const StateId state : core) {
        const auto move = moves_.find({direction, state});
        if (move != moves_.end()) clause.push_back(-move->second);
      }
      if (clause.size() == core.size()) solver_.Add(clause);
    }
  }

 private:
  int Holds(FormulaId formula) const { return Reads(symbols_ + formula.index()); }

  void Define(FormulaId formula) {
    const auto& [connective, operands, move] = automaton_.formulas[formula];
    std::vector<int> clause = {-Holds(formula)};
    if (connective == Connective::kAtom) {
      int& variable = moves_[move];
      if (variable == 0) variable = solver_.NewVariable();
      directions_.insert(move.direction);
      clause.push_back(variable);
    }
    for (const FormulaId operand : operands) {
      if (connective == Connective::kAnd) solver_.Add({-Holds(formula), Holds(operand)});
      clause.push_back(Holds(operand));
    }
    if (connective != Connective::kAnd) solver_.Add(clause);
  }

  StateId Intern(const Subset& subset) {
    const auto [entry, fresh] = ids_.try_emplace(subset, subsets_.size());
    if (fresh) subsets_.push_back(subset);
    return entry->second;
  }

  const AlternatingAutomaton automaton_;
  const size_t symbols_;
  SatSolver solver_;  // its variables are the states, the symbols, the formulas, then the moves
  std::map<Move, int> moves_;
  std::set<uint32_t> directions_;
  std::vector<Subset> subsets_;
  std::map<Subset, StateId> ids_;
};

}  // namespace

AlternatingAutomaton WithoutZeroMoves(const AlternatingAutomaton& automaton) {
  return ZeroClosure(automaton).Build();
}

SubsetAutomaton ToNondeterministic(const AlternatingAutomaton& automaton, size_t max_transitions) {
  Subsets subsets(automaton, {});
  TreeAutomaton::Builder builder;
  size_t transitions = 0;
  for (size_t next = 0; next < subsets.all().size(); ++next) {
    const StateId head = builder.AddState();
    for (size_t symbol = 0; symbol < subsets.symbols(); ++symbol) {
      const int unseen = subsets.solver().NewVariable();
      std::vector<int> assumptions = subsets.Assume(head);
      assumptions.insert(assumptions.end(), {subsets.Reads(symbol), unseen});
      while (subsets.solver().Solve(assumptions)) {
        if (++transitions > max_transitions) {
          throw Undecided("the subset automaton has more than " + std::to_string(max_transitions) +
                          " transitions");
        }
        std::vector<int> clause = {-unseen};
        builder.AddTransition(head, subsets.MinimalSuccessors(assumptions, clause), {},
                              RuleId(symbol));
        subsets.solver().Add(clause);
      }
      subsets.solver().Add({-unseen});
    }
  }
  builder.AddInitial(StateId(0));
  return {builder.Build(), subsets.all()};
}

bool AcceptsSomeTree(const AlternatingAutomaton& automaton, const Cancellation& cancellation) {
  Subsets subsets(automaton, cancellation);
  ActiveStates active;
  const auto revise = [&](StateId state) {
    const std::vector<int> assumptions = subsets.Assume(state);
    if (!subsets.solver().Solve(assumptions)) {
      Subset core = subsets.all()[state.index()];
      std::erase_if(core, [&](StateId s) { return !subsets.solver().IsInCore(Subsets::In(s)); });
      subsets.Forbid(core);
      return active.Kill(state);
    }
    std::vector<int> unused;
    const std::vector<StateId> successors = subsets.MinimalSuccessors(assumptions, unused);
    while (active.size() < subsets.all().size()) active.Add();
    active.Choose(state, successors);
  };
  return active.HasRun(active.Add(), revise, cancellation);
}

}  // namespace elsat
