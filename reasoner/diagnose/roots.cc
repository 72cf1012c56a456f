#include "elsat/reasoner/diagnose/roots.h"

#include <algorithm>

namespace elsat {

void AddRoots(const std::vector<std::optional<Question>>& questions, const Faults& faults,
              absl::FunctionRef<Explanation(uint32_t)> explain, const Cancellation& cancellation,
              Diagnosis& diagnosis) {
  const auto subject_of = [&](size_t goal) {
    return questions[goal] ? questions[goal]->sub : Subject{"the ontology"};
  };
  // After a cancellation, even cutting out the automata of thousands of roots would take too long.
  const auto explain_root = [&](uint32_t root) -> Explanation {
    try {
      cancellation.ThrowIfCancelled();
      return explain(root);
    } catch (const Undecided& stop) {
      return {.question = questions[root],
              .entailed = true,
              .justifications = {.end = SetList::End::kInterrupted},
              .interruption = stop.message()};
    }
  };
  diagnosis.inconsistent = !questions.empty() && !questions.front();
  diagnosis.roots_exact = faults.exact;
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
    diagnosis.roots.push_back(
        {subject_of(root), faults.goals[root].cause, dependants[root], explain_root(root)});
  }
  for (uint32_t goal = 0; goal < questions.size(); ++goal) {
    if (faults.goals[goal].root) continue;
    Diagnosis::Derived derived{subject_of(goal)};
    for (const uint32_t root : faults.goals[goal].roots) derived.roots.push_back(position[root]);
    std::ranges::sort(derived.roots);
    diagnosis.derived.push_back(std::move(derived));
  }
}

void DescribeAxioms(const AxiomDescriber& describe, Diagnosis& diagnosis) {
  const auto mention = [&](AxiomId axiom) {
    if (!diagnosis.axioms.contains(axiom)) diagnosis.axioms.emplace(axiom, describe(axiom));
  };
  for (const Diagnosis::Root& root : diagnosis.roots) std::ranges::for_each(root.cause, mention);
  for (const Suspect& suspect : diagnosis.suspects) mention(suspect.axiom);
  if (diagnosis.cure) std::ranges::for_each(diagnosis.cure->axioms, mention);
  for (const auto* const failures : {&diagnosis.equivalences, &diagnosis.blame.examples}) {
    for (const Failure& failure : *failures)
      std::ranges::for_each(failure.cause, mention, &OutlineEntry::axiom);
  }
}

Diagnosis Diagnose(const std::vector<std::optional<Question>>& questions,
                   const Derivations& derivations, const AxiomDescriber& describe,
                   const std::function<bool(const AxiomSet&)>& all_cured_without,
                   const DiagnoseOptions& options) {
  Diagnosis diagnosis;
  if (questions.empty()) return diagnosis;
  const Cancellation& cancellation = options.explain.cancellation;
  if (options.cures) {
    diagnosis.suspects = RankSuspects(derivations.automaton, cancellation);
    const AxiomSet cure = FindCure(derivations.automaton, diagnosis.suspects, cancellation);
    diagnosis.cure = {cure, all_cured_without(cure)};
  }
  const auto explain = [&](uint32_t root) {
    return Explain(questions[root], DerivationsOfGoal(derivations, root), describe,
                   options.explain);
  };
  AddRoots(questions, FindFaults(derivations.automaton, cancellation), explain, cancellation,
           diagnosis);
  DescribeAxioms(describe, diagnosis);
  return diagnosis;
}

}  // namespace elsat
