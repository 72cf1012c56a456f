// Reads the conjunctions of equalities and disequalities in SMT-LIB's QF_UF.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "elsat/rules/plugin/solver.h"

namespace elsat::congruence {

// Terms are shared, and are referred to by their position.
struct Term {
  uint32_t function;
  std::vector<uint32_t> arguments;
};

// The terms are all equal, or pairwise different.
struct Constraint {
  bool equal;
  std::vector<uint32_t> terms;
  AxiomId axiom;
};

struct Script {
  std::string Text(uint32_t term) const;

  std::vector<std::string> functions;
  std::vector<Term> terms;  // term 0 is a constant of its own, so "false" can say 0 ≠ 0
  std::vector<Constraint> constraints;
  std::map<Words, std::pair<uint32_t, uint32_t>> questions;
};

// Each assert is an axiom. What else SMT-LIB can say is refused by name.
Script ReadSmtLib(TextInput& input);

}  // namespace elsat::congruence
