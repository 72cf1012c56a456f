#include "elsat/reasoner/diagnose/check.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/reasoner/explain/explainer.h"

namespace elsat {
namespace {

// The cause in the order of a proof, where the explanation has one for it.
Outline Arrange(const AxiomSet& cause, const Explanation& explanation) {
  const std::vector<AxiomSet>& known = explanation.justifications.sets;
  const auto at = static_cast<size_t>(std::ranges::find(known, cause) - known.begin());
  if (at < explanation.outlines.size()) return explanation.outlines[at];
  Outline flat;
  for (const AxiomId axiom : cause) flat.push_back({axiom});
  return flat;
}

}  // namespace

std::vector<Failure> FailuresOf(const Diagnosis& diagnosis) {
  std::vector<Failure> failures;
  std::map<AxiomSet, size_t> by_cause;
  std::vector<size_t> failure_of_root;
  for (const Diagnosis::Root& root : diagnosis.roots) {
    const auto [entry, fresh] = by_cause.try_emplace(root.cause, failures.size());
    if (fresh) failures.push_back({.cause = Arrange(root.cause, root.explanation)});
    failure_of_root.push_back(entry->second);
    if (diagnosis.inconsistent) continue;
    failures[entry->second].kind = Failure::Kind::kUnsatisfiable;
    failures[entry->second].subjects.push_back(root.subject);
  }
  Failure untraced{Failure::Kind::kUnsatisfiable};
  for (const Diagnosis::Derived& derived : diagnosis.derived) {
    if (derived.roots.empty()) untraced.subjects.push_back(derived.subject);
    std::vector<size_t> blamed;
    for (const uint32_t root : derived.roots) blamed.push_back(failure_of_root[root]);
    SortUnique(blamed);
    for (const size_t failure : blamed) failures[failure].heirs.push_back(derived.subject);
  }
  if (!untraced.subjects.empty()) failures.push_back(std::move(untraced));
  failures.insert(failures.end(), diagnosis.equivalences.begin(), diagnosis.equivalences.end());
  return failures;
}

CheckResult Check(Reasoner& reasoner, const Names& names, const CheckOptions& options) {
  Diagnosis diagnosis =
      Explainer(reasoner, names)
          .Diagnose({.explain = {.limit = 1, .outlines = true, .trusted = options.trusted},
                     .properties = true,
                     .equivalences = !options.allow_equivalent,
                     .all_roots = options.all_roots,
                     .baseline = options.baseline});
  return {FailuresOf(diagnosis), std::move(diagnosis.axioms), diagnosis.roots_exact,
          std::move(diagnosis.suspects), std::move(diagnosis.blame)};
}

}  // namespace elsat
