// An incremental SAT solver, CaDiCaL, that prints nothing and can be cancelled.
#pragma once

#include <initializer_list>
#include <memory>
#include <span>

#include "elsat/base/cancellation.h"

namespace elsat {

// Variables count from 1, and -v is the negation of v.
class SatSolver {
 public:
  // Making one costs about as much as a hundred small calls of Solve.
  explicit SatSolver(const Cancellation& cancellation, bool prefer_true = true);
  ~SatSolver();

  int NewVariable() { return ++variables_; }
  // Returns the first of them.
  int NewVariables(int count) { return (variables_ += count) - count + 1; }
  int variables() const { return variables_; }

  void Add(std::span<const int> clause);
  void Add(std::initializer_list<int> clause) { Add(std::span(clause)); }

  // Throws Undecided once cancelled.
  bool Solve(std::span<const int> assumptions = {});

  // These hold until the next clause is added: the first after a yes, the second after a no.
  bool IsTrue(int literal) const;
  bool IsInCore(int assumption) const;

 private:
  struct Backend;

  std::unique_ptr<Backend> backend_;
  int variables_ = 0;
};

}  // namespace elsat
