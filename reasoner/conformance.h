// The test that every logic must pass, for the authors of plugins and rule files too.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "elsat/rules/registry.h"

namespace elsat {

// An input in the logic's syntax. Any subset of the axioms, in any order, must be one too.
struct Trial {
  std::string head;                 // what comes before the axioms
  std::vector<std::string> axioms;  // each on one line
  std::string tail;
  std::vector<Words> questions;  // besides whether there is a clash
};

struct Conformance {
  std::string failure;  // the first, with its input; empty if there is none
  // So that a test can tell whether its trials were worth anything: how many goals followed, and
  // how many of those had several justifications.
  size_t consequences = 0;
  size_t with_alternatives = 0;
};

// Trials with more axioms than this are not tried subset by subset. Have some large ones, since a
// small saturation never leaves its first thread.
inline constexpr size_t kMaxAxiomsForSubsets = 10;

// For the seeds from 0, checks that
// - the verdicts are the same in any order of the axioms, and with or without recording;
// - the automaton is the very same for one thread and for four;
// - a subset of the axioms has a consequence exactly if it holds one of its justifications;
// - after edits, the answers are those of a fresh run.
// A question whose names a subset lacks counts as not following from it.
Conformance CheckConformance(const LogicEntry& logic,
                             const std::function<Trial(unsigned seed)>& generate, unsigned seeds);

}  // namespace elsat
