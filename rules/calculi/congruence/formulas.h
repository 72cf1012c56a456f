// Conjunctions of equalities and disequalities, shared so that naming one by "let" costs nothing.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <utility>
#include <vector>

#include "elsat/base/reachable.h"
#include "elsat/base/rows.h"
#include "elsat/rules/calculi/congruence/smtlib.h"

namespace elsat::congruence {

using Formula = Id<struct FormulaTag>;

class Formulas {
 public:
  static constexpr Formula kTrue{0};

  Formula Compare(bool equal, std::vector<uint32_t> terms) {
    const auto [entry, fresh] = comparisons_.try_emplace({equal, terms}, nodes_.size());
    if (fresh) nodes_.push_back({{equal, std::move(terms)}});
    return entry->second;
  }

  Formula False() { return Compare(false, {0, 0}); }

  Formula And(std::vector<Formula> operands) {
    std::erase(operands, kTrue);
    SortUnique(operands);
    if (operands.size() < 2) return operands.empty() ? kTrue : operands[0];
    nodes_.push_back({.operands = std::move(operands)});
    return Formula(nodes_.size() - 1);
  }

  // None if that would be a disjunction.
  Formula Not(Formula formula) {
    if (formula == kTrue) return False();
    const Constraint& only = nodes_[formula.index()].comparison;
    return only.terms.size() == 2 ? Compare(!only.equal, only.terms) : Formula();
  }

  std::vector<Constraint> ConjunctsOf(Formula formula) const {
    const auto operands_of = [&](Formula whole) {
      return std::span(nodes_[whole.index()].operands);
    };
    std::vector<Constraint> conjuncts;
    for (const Formula part : Reachable<Formula>({formula}, operands_of)) {
      const Constraint& comparison = nodes_[part.index()].comparison;
      if (!comparison.terms.empty()) conjuncts.push_back(comparison);
    }
    return conjuncts;
  }

 private:
  // One comparison, or else the conjunction of the operands.
  struct Node {
    Constraint comparison = {};
    std::vector<Formula> operands;
  };

  std::vector<Node> nodes_ = std::vector<Node>(1);
  absl::flat_hash_map<std::pair<bool, std::vector<uint32_t>>, Formula> comparisons_;
};

}  // namespace elsat::congruence
