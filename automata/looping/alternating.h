// Alternating looping tree automata, and two ways to their emptiness (Calvanese, Carbotta and
// Ortiz, "A Practical Automata-Based Technique for Reasoning in Expressive Description Logics").
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/automata/looping/formulas.h"
#include "elsat/automata/tree_automaton.h"
#include "elsat/base/cancellation.h"

namespace elsat {

struct AlternatingAutomaton {
  // Sends a copy in `state` to a child, counted from 1, or with direction 0 to the same node.
  struct Move {
    uint32_t direction = 0;
    StateId state;

    friend auto operator<=>(const Move&, const Move&) = default;
  };

  Formulas<Move> formulas;
  std::vector<std::vector<FormulaId>> transitions;  // by state, then by symbol
  StateId initial{0};
};

// Puts in the place of each move in direction 0 the transition of its state. Throws Error if such
// moves form a cycle, that is, if the automaton is not zero-layered.
AlternatingAutomaton WithoutZeroMoves(const AlternatingAutomaton& automaton);

struct SubsetAutomaton {
  // A looping one, with symbols as its rules. A child that is sent no copy is left out.
  TreeAutomaton automaton;
  std::vector<std::vector<StateId>> subsets;  // for each of its states
};

// The subset construction, for the sets that minimal models of the transitions reach. Throws
// Undecided past `max_transitions`.
SubsetAutomaton ToNondeterministic(const AlternatingAutomaton& automaton,
                                   size_t max_transitions = 1'000'000);

// Whether some tree is accepted. Makes only the sets that it visits, with a SAT solver to find
// their transitions and the core of each dead one as a clause.
bool AcceptsSomeTree(const AlternatingAutomaton& automaton, const Cancellation& cancellation = {});

}  // namespace elsat
