#include "elsat/reasoner/explain/justify.h"

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

const AxiomSet& FirstJustification(const Explanation& explanation) {
  if (!explanation.interruption.empty()) throw Undecided(explanation.interruption);
  return explanation.justifications.sets.at(0);
}

// The union of a justification for each goal proves them all, but may hold more than that takes.
AxiomSet JustifyTogether(std::span<const Inclusion> goals, Explainer& explainer) {
  AxiomSet needed;
  std::vector<Circuit> formulas;
  explainer.ExplainEach(goals, {.limit = 1, .formula = true}, [&](size_t, Explanation one) {
    const AxiomSet& axioms = FirstJustification(one);
    needed.insert(needed.end(), axioms.begin(), axioms.end());
    formulas.push_back(std::move(one.formula.value()));
  });
  SortUnique(needed);
  for (size_t at = needed.size(); at-- > 0;) {
    const auto remains = [&](AxiomId axiom) {
      return axiom != needed[at] && std::ranges::binary_search(needed, axiom);
    };
    if (std::ranges::all_of(formulas, [&](const Circuit& one) { return one.Evaluate(remains); })) {
      needed.erase(needed.begin() + static_cast<ptrdiff_t>(at));
    }
  }
  return needed;
}

}  // namespace

std::vector<AxiomSet> Justify(std::span<const Verdict> verdicts, Explainer& explainer) {
  std::vector<AxiomSet> justifications(verdicts.size());
  std::vector<Inclusion> single_goals;
  std::vector<size_t> owners;
  for (size_t at = 0; at < verdicts.size(); ++at) {
    const Verdict& verdict = verdicts[at];
    if (verdict.entailed != true) continue;
    if (verdict.stated) {
      justifications[at] = {verdict.stated};
    } else if (verdict.goals.size() > 1) {
      justifications[at] = JustifyTogether(verdict.goals, explainer);
    } else {
      single_goals.push_back(verdict.goals[0]);
      owners.push_back(at);
    }
  }
  explainer.ExplainEach(single_goals, {.limit = 1}, [&](size_t at, const Explanation& one) {
    justifications[owners[at]] = FirstJustification(one);
  });
  return justifications;
}

}  // namespace elsat
