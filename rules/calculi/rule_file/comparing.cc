#include "elsat/rules/calculi/rule_file/comparing.h"

#include <algorithm>
#include <bit>

namespace elsat::rule_file {

Slots Comparer::needed() const {
  Slots slots = 0;
  for (const Comparison& comparison : pending_) slots |= rule_.Within(comparison);
  return slots;
}

bool Comparer::Calculates(const Comparison& comparison) const {
  return rule_.Calculates(comparison.left) || rule_.Calculates(comparison.right);
}

// Whether the variable occurs once in the term, and only under additions and subtractions.
bool Comparer::IsSolvable(Slot term, Slot variable) const {
  const Pattern& pattern = rule_.patterns[term];
  if (term == variable) return true;
  if (pattern.shape != Pattern::Shape::kOperation) return false;
  const bool left = Has(rule_.patterns[pattern.operands[0]].within, variable);
  const bool right = Has(rule_.patterns[pattern.operands[1]].within, variable);
  return (pattern.name == "+" || pattern.name == "-") && left != right &&
         IsSolvable(pattern.operands[left ? 0 : 1], variable);
}

std::optional<Test> Comparer::Binding(const Comparison& equation, Slots bound, Slots wanted,
                                      bool last) const {
  const Slots open = rule_.Within(equation) & rule_.variables & ~bound;
  if (equation.is != Comparison::Is::kEqual || std::popcount(open) != 1) return std::nullopt;
  const auto variable = static_cast<Slot>(std::countr_zero(open));
  if (!last && !(joins_ && Has(wanted, variable))) return std::nullopt;
  for (const auto& [a, b] :
       {std::pair(equation.left, equation.right), std::pair(equation.right, equation.left)}) {
    if (Has(rule_.patterns[b].within, variable) || !IsSolvable(a, variable)) continue;
    if (a == variable || !last) return Test{{equation.is, a, b}, variable};
  }
  return std::nullopt;
}

void Comparer::Schedule(Slots wanted, bool last, Slots& bound, std::vector<Test>& tests) {
  const auto is_known = [&](const Comparison& comparison) {
    return (rule_.Within(comparison) & rule_.variables & ~bound) == 0;
  };
  // What an equation needs for a wanted variable is wanted too.
  for (Slots before = 0; std::exchange(before, wanted) != wanted;) {
    for (const auto [is, a, b] : pending_) {
      const bool feeds = Has(wanted & ~bound, a) || Has(wanted & ~bound, b);
      if (is == Comparison::Is::kEqual && feeds) wanted |= rule_.Within({is, a, b});
    }
  }
  for (bool more = true; std::exchange(more, false);) {
    std::vector<Comparison> later;
    for (const Comparison& one : std::exchange(pending_, {})) {
      is_known(one) && !Calculates(one) ? tests.push_back({one}) : later.push_back(one);
    }
    // Only a binding makes more known, so the first of those ends the round.
    for (const Comparison& one : later) {
      const std::optional<Test> binding = more ? std::nullopt : Binding(one, bound, wanted, last);
      if (binding) {
        tests.push_back(*binding);
        bound |= Only(*binding->binds);
        more = true;
      } else if (!more && is_known(one) && (last || pending_.empty())) {
        tests.push_back({one});
      } else {
        pending_.push_back(one);
      }
    }
  }
}

}  // namespace elsat::rule_file
