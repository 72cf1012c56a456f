// Decides when each comparison of a rule is made.
#pragma once

#include <vector>

#include "elsat/rules/calculi/rule_file/matching.h"

namespace elsat::rule_file {

// A test is made as soon as its terms are known. But arithmetic can fail, so it waits for the
// comparisons that are written before it, and a variable is computed only to join on it, or last.
class Comparer {
 public:
  // An ontology has many terms for one integer, so an equation cannot tell which to look up.
  Comparer(const Rule& rule, bool joins_on_equations)
      : rule_(rule), joins_(joins_on_equations), pending_(rule.comparisons) {}

  // The slots of the comparisons that are still to be made.
  Slots needed() const;

  // Appends what is due, and adds what that binds to `bound`. `wanted` has the slots of the
  // premises that are still to be matched.
  void Schedule(Slots wanted, bool last, Slots& bound, std::vector<Test>& tests);

 private:
  bool Calculates(const Comparison& comparison) const;
  std::optional<Test> Binding(const Comparison& equation, Slots bound, Slots wanted,
                              bool last) const;
  bool IsSolvable(Slot term, Slot variable) const;

  const Rule& rule_;
  const bool joins_;
  std::vector<Comparison> pending_;
};

}  // namespace elsat::rule_file
