// The states of the automaton, and what they ask of their surroundings.
#pragma once

#include <cstdint>
#include <vector>

#include "elsat/rules/knowledge/concepts.h"

namespace elsat::sroiq {

// Members of a state: bit i stands for those whose position is i modulo 64.
using Causes = uint64_t;
constexpr Causes CauseAt(size_t position) { return Causes{1} << position % 64; }

// Something that a label has, and if the state entails it, which members do.
struct Finding {
  Concept what;
  bool forced = false;
  Causes causes = 0;
};

// What must hold elsewhere if a label is to be that of an element. Each list is ascending.
struct Demands {
  std::vector<Finding> of_parent;
  std::vector<Finding> facts;
  std::vector<Finding> nominals;  // the element is not a new one, but each of these
  std::vector<Role> gains;        // further roles that lead from the parent to the element
};

struct State {
  std::vector<Concept> concepts;  // ascending; with a link to the parent, unless it is a root
  uint32_t depth = 0;
  std::vector<Concept> core;  // of a dead state

  // Without the intersections and unions that nobody can demand. Empty until it is found.
  std::vector<Concept> label;
  size_t forced = 0;           // how much of the label, from its start, the state entails
  std::vector<Causes> causes;  // of that part, for an individual
  Demands demands;
  std::vector<Concept> purposes;  // for each successor, a minimum that it serves
  std::vector<Role> gained;       // by its successors

  bool is_root = true;
  bool worldly = false;   // it, or some state below it, may demand facts
  bool outdated = false;  // the label may break a rule that not all models obey
  uint64_t labelled = 0;  // times, by the clock of the search
  uint64_t audited = 0;
};

// The facts that are taken to hold for now.
class FactSet {
 public:
  bool Has(Concept fact) const { return IndexOf(fact) < has_.size() && has_[IndexOf(fact)] != 0; }
  void Set(Concept fact, bool holds) {
    if (IndexOf(fact) >= has_.size()) has_.resize(2 * size_t{IndexOf(fact)} + 2);
    has_[IndexOf(fact)] = holds ? 1 : 0;
  }

 private:
  std::vector<uint8_t> has_;
};

}  // namespace elsat::sroiq
