// Guesses how far a premise multiplies a partial join, so that a narrow one can go first.
#pragma once

#include <array>
#include <vector>

#include "elsat/rules/calculi/rule_file/facts.h"

namespace elsat::rule_file {

// Nothing is derived yet, but the terms at each position of an assertion come from columns of the
// input. A join on a position with few terms, such as a city, is wide; one on a person is narrow.
class Estimates {
 public:
  Estimates(const Program& program, const Facts& facts);

  // The assertions that match a premise for each value of the slots that are bound.
  double FanOut(const Rule& rule, const Atom& premise, Slots bound) const;

 private:
  bool Spread(const Rule& rule);

  // By predicate and position, about how many different terms stand there.
  std::vector<std::array<uint32_t, kMaxArity>> terms_;
  uint32_t all_;
};

}  // namespace elsat::rule_file
