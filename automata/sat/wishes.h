// Models that give up as few wishes as possible, by core-guided MaxSAT (Morgado, Dodaro and
// Marques-Silva, "Core-Guided MaxSAT with Soft Cardinality Constraints").
//
// The solver is asked to grant all wishes. Each time that it cannot, those in its core are replaced
// by the wish to give up only one of them. That stays right when clauses are added.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "elsat/automata/sat/solver.h"

namespace elsat {

class Wishes {
 public:
  explicit Wishes(SatSolver& solver) : solver_(solver) {}

  void Add(int literal) { wishes_.push_back(literal); }

  // Leaves a best model in the solver. Returns false if there is no model at all.
  bool Solve();

 private:
  // A sequential counter of the wishes of a core that are given up, built as far as it is needed.
  struct Counter {
    std::vector<int> core;
    size_t count = 0;
    std::vector<int> reached;  // for each prefix of the core: `count` of it are given up
  };

  void CountOneMore(Counter& counter);
  void WishForNoMore(Counter counter);
  void RelaxCore();

  SatSolver& solver_;
  std::vector<int> wishes_;
  absl::flat_hash_map<int, Counter> counters_;  // by the wish that bounds them
};

}  // namespace elsat
