// Fully enriched automata: alternating parity automata on forests, whose moves count children, go
// to the parent, stay, or jump to the roots (Feier and Eiter, "Reasoning with Forest Logic Programs
// Using Fully Enriched Automata").
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "elsat/automata/looping/formulas.h"
#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

// A symbol is a set of propositions. A state has one transition for all symbols, which tests them.
struct EnrichedAutomaton {
  enum class Direction : uint8_t {
    kHas,       // no move: the node has the proposition
    kLacks,     // no move: it does not
    kStay,      // ε
    kParent,    // -1, which fails at a root
    kMoreThan,  // ⟨n⟩: to n + 1 different children
    kAllBut,    // [n]: to all children but n
    kSomeRoot,  // ⟨root⟩
    kAllRoots,  // [root]
  };
  struct Move {
    Direction direction = Direction::kStay;
    uint32_t target = 0;  // a state, or a proposition
    uint32_t count = 0;
  };
  // A branch of a run is accepting if the least priority that it sees infinitely often is even.
  struct State {
    std::string name;
    uint32_t priority = 0;
    FormulaId transition = kFalseFormula;
  };

  std::vector<std::string> propositions;
  Formulas<Move> formulas;
  std::vector<State> states;  // a run starts in the first, at any root
};

struct ForestNode {
  static constexpr size_t kRoot = SIZE_MAX;

  size_t parent = kRoot;
  std::vector<uint32_t> propositions;
};

// Solves the parity game of the automaton on the forest.
bool Accepts(const EnrichedAutomaton& automaton, const std::vector<ForestNode>& forest,
             const Cancellation& cancellation = {});

inline constexpr int kEnrichedFormatVersion = 1;

std::string ToJson(const EnrichedAutomaton& automaton);
// The states, with an edge for each move.
std::string ToDot(const EnrichedAutomaton& automaton);

}  // namespace elsat
