// All the proofs of some goals, in a form that needs no knowledge of their logic.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "elsat/automata/tree_automaton.h"

namespace elsat {

struct RuleInfo {
  std::string name;
  std::string description;   // for a reader who is no logician
  bool bookkeeping = false;  // a step that only serves the engine; proofs show its premises instead
};

struct Derivations {
  // Trimmed. It has one initial state for each goal, in order, which is none if the goal does not
  // follow.
  TreeAutomaton automaton;
  std::vector<RuleInfo> rules;  // by RuleId
  // The assertion that a state stands for. It refers to whatever made these derivations.
  std::function<std::string(StateId)> describe;
};

}  // namespace elsat
