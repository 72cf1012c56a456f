// Automata as files: JSON, which can be read back, Graphviz DOT, and Timbuk.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/automata/tree_automaton.h"
#include "elsat/base/error.h"

namespace elsat {

// An axiom of any logic as a reader is to see it.
struct AxiomText {
  std::string text;
  std::vector<Location> places;  // the first is the main one
};

// An automaton with a text for each of its states, rules and axioms.
struct LabelledAutomaton {
  TreeAutomaton automaton;
  std::vector<std::string> states;
  std::vector<std::string> rules;
  std::map<AxiomId, AxiomText> axioms;
};

inline constexpr int kAutomatonFormatVersion = 1;

std::string ToJson(const LabelledAutomaton& labelled);
// Throws an Error at `file` for anything but an automaton of a known format version.
LabelledAutomaton AutomatonFromJson(std::string_view json, const std::string& file = "automaton");

std::string ToDot(const LabelledAutomaton& labelled);

// Timbuk reads bottom-up, so initial states become final ones. Each transition is padded to the
// greatest number of premises with the state `qpad`, which accepts the leaf `pad`. Its symbol names
// its rule and axioms, as in r3_a17.
std::string ToTimbuk(const TreeAutomaton& automaton);

// Any text as a quoted DOT string that shows just that text.
std::string DotString(std::string_view text);

}  // namespace elsat
