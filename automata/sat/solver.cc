#include "elsat/automata/sat/solver.h"

#include <cadical.hpp>
#include <cstdlib>
#include <mutex>
#include <optional>
#include "elsat/base/error.h"

namespace elsat {

struct SatSolver::Backend : CaDiCaL::Terminator {
  bool terminate() override { return cancellation.cancelled(); }

  Cancellation cancellation;
  std::optional<CaDiCaL::Solver> solver;
};

SatSolver::SatSolver(const Cancellation& cancellation, bool prefer_true)
    : backend_(std::make_unique<Backend>()) {
  // CaDiCaL's constructor writes to a global table of options.
  static std::mutex construction;
  const std::lock_guard turn(construction);
  CaDiCaL::Solver& solver = backend_->solver.emplace();
  backend_->cancellation = cancellation;
  solver.set("quiet", 1);
  solver.set("profile", 0);  // it would ask the kernel for the time in each call
  solver.set("phase", prefer_true ? 1 : 0);
  if (!prefer_true) solver.set("lucky", 0);
  solver.connect_terminator(backend_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::Add(std::span<const int> clause) {
  for (const int literal : clause) backend_->solver->add(literal);
  backend_->solver->add(0);
}

bool SatSolver::Solve(std::span<const int> assumptions) {
  constexpr int kUnsolved = 0;
  constexpr int kSatisfiable = 10;
  CaDiCaL::Solver& solver = *backend_->solver;
  if (solver.vars() < variables_) solver.reserve(variables_);
  for (const int literal : assumptions) solver.assume(literal);
  const int result = solver.solve();
  backend_->cancellation.ThrowIfCancelled();
  if (result == kUnsolved) throw Undecided("the SAT solver gave up");
  return result == kSatisfiable;
}

bool SatSolver::IsTrue(int literal) const {
  return (backend_->solver->val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::IsInCore(int assumption) const { return backend_->solver->failed(assumption); }

}  // namespace elsat
