#include "elsat/reasoner/explain/justify.h"

#include <algorithm>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/reasoner/explain/subsets.h"

namespace elsat {
namespace {

const AxiomSet& FirstJustification(const Explanation& explanation) {
  if (!explanation.interruption.empty()) throw Undecided(explanation.interruption);
  ELSAT_CHECK(!explanation.justifications.sets.empty());
  return explanation.justifications.sets[0];
}

// The union of a justification for each goal proves them all, but may hold more than that takes.
AxiomSet JustifyTogether(std::span<const Inclusion> goals, Explainer& explainer) {
  AxiomSet needed;
  explainer.ExplainEach(goals, {.limit = 1}, [&](size_t, const Explanation& one) {
    const AxiomSet& axioms = FirstJustification(one);
    needed.insert(needed.end(), axioms.begin(), axioms.end());
  });
  SortUnique(needed);
  const auto follows = [&](const AxiomSet& axioms) {
    return std::ranges::count(explainer.subsets().Entails(axioms, goals), false) == 0;
  };
  return ShrinkToJustification({needed, follows}, needed);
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
      if (verdict.lemma) justifications[at].push_back(verdict.lemma);
      SortUnique(justifications[at]);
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
