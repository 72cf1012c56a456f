#include "elsat/reasoner/diagnose/diagnosis.h"

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

// After a cancellation, even cutting out the automata of thousands of roots would take too long.
Explanation ExplainRoot(const std::optional<Question>& question, const Derivations& all,
                        size_t goal, const AxiomDescriber& describe,
                        const ExplainOptions& options) {
  try {
    options.cancellation.ThrowIfCancelled();
  } catch (const Undecided& stop) {
    return {.question = question,
            .entailed = true,
            .justifications = {.end = SetList::End::kInterrupted},
            .interruption = stop.message()};
  }
  return Explain(question, DerivationsOfGoal(all, goal), describe, options);
}

}  // namespace

Diagnosis Diagnose(const std::vector<std::optional<Question>>& questions,
                   const Derivations& derivations, const AxiomDescriber& describe,
                   const std::function<bool(const AxiomSet&)>& all_cured_without,
                   const DiagnoseOptions& options) {
  Diagnosis diagnosis;
  if (questions.empty()) return diagnosis;
  const Cancellation& cancellation = options.explain.cancellation;
  const auto subject_of = [&](size_t goal) {
    return questions[goal] ? questions[goal]->sub : Subject{"the ontology"};
  };
  const auto mention = [&](const AxiomSet& axioms) {
    for (const AxiomId axiom : axioms) {
      if (!diagnosis.axioms.contains(axiom)) diagnosis.axioms.emplace(axiom, describe(axiom));
    }
  };
  diagnosis.inconsistent = !questions.front();

  const Faults faults = FindFaults(derivations.automaton, cancellation);
  diagnosis.roots_exact = faults.exact;
  if (options.cures) {
    diagnosis.suspects = RankSuspects(derivations.automaton, cancellation);
    for (const Suspect& suspect : diagnosis.suspects) mention({suspect.axiom});
    const AxiomSet cure = FindCure(derivations.automaton, diagnosis.suspects, cancellation);
    mention(cure);
    diagnosis.cure = {cure, all_cured_without(cure)};
  }

  std::vector<uint32_t> roots;
  std::vector<size_t> dependants(questions.size());
  for (uint32_t goal = 0; goal < questions.size(); ++goal) {
    if (faults.goals[goal].root) roots.push_back(goal);
    for (const uint32_t root : faults.goals[goal].roots) ++dependants[root];
  }
  std::ranges::stable_sort(roots, std::ranges::greater(),
                           [&](auto root) { return dependants[root]; });
  std::vector<uint32_t> position(questions.size());
  for (const uint32_t root : roots) {
    position[root] = static_cast<uint32_t>(diagnosis.roots.size());
    mention(faults.goals[root].cause);
    diagnosis.roots.push_back(
        {subject_of(root), faults.goals[root].cause, dependants[root],
         ExplainRoot(questions[root], derivations, root, describe, options.explain)});
  }
  for (uint32_t goal = 0; goal < questions.size(); ++goal) {
    if (faults.goals[goal].root) continue;
    Diagnosis::Derived derived{subject_of(goal)};
    for (const uint32_t root : faults.goals[goal].roots) derived.roots.push_back(position[root]);
    std::ranges::sort(derived.roots);
    diagnosis.derived.push_back(std::move(derived));
  }
  return diagnosis;
}

}  // namespace elsat
