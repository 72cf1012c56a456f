#include "elsat/reasoner/diagnose/check.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/taxonomy/told.h"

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

void AddUnsatisfiable(const Diagnosis& diagnosis, std::vector<Failure>& failures) {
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
  for (const Diagnosis::Derived& derived : diagnosis.derived) {
    std::vector<size_t> blamed;
    for (const uint32_t root : derived.roots) blamed.push_back(failure_of_root[root]);
    SortUnique(blamed);
    for (const size_t failure : blamed) failures[failure].heirs.push_back(derived.subject);
  }
}

// Pairs each set of equivalent classes' representative with one class of every other group in that
// set, where a group is what EquivalentClasses axioms join by name. Each pair comes both ways.
std::vector<Inclusion> UnassertedEquivalences(Reasoner& reasoner) {
  const Taxonomy& taxonomy = reasoner.Classify();
  const std::span<const TermId> classes = taxonomy.classes();
  const std::vector<TermId> groups = ToldEquivalents(reasoner.ontology(), taxonomy);
  std::vector<Inclusion> pairs;
  for (size_t node = 0; node < taxonomy.size(); ++node) {
    const std::span<const TermId> members = taxonomy.members(NodeId(node));
    if (NodeId(node) == Taxonomy::kBottom || members.size() < 2) continue;
    absl::flat_hash_set<TermId> seen;
    for (const TermId member : members) {
      const TermId group = groups[std::ranges::lower_bound(classes, member) - classes.begin()];
      if (seen.insert(group).second && member != members[0]) {
        pairs.insert(pairs.end(), {{members[0], member}, {member, members[0]}});
      }
    }
  }
  return pairs;
}

// The justifications of the two directions that are smallest together.
Outline CauseOfBoth(const Explanation& forth, const Explanation& back) {
  std::optional<Outline> best;
  for (const AxiomSet& first : forth.justifications.sets) {
    for (const AxiomSet& second : back.justifications.sets) {
      Outline both = Arrange(first, forth);
      for (const OutlineEntry entry : Arrange(second, back)) {
        if (!std::ranges::binary_search(first, entry.axiom)) both.push_back({entry.axiom});
      }
      if (!best || both.size() < best->size()) best = std::move(both);
    }
  }
  if (!best) throw Undecided(forth.interruption.empty() ? back.interruption : forth.interruption);
  return *best;
}

}  // namespace

CheckResult Check(Reasoner& reasoner, const Names& names, const CheckOptions& options) {
  Explainer explainer(reasoner, names);
  CheckResult result;
  const Diagnosis diagnosis = explainer.Diagnose(
      {.explain = {.limit = 1, .outlines = true}, .cures = false, .properties = true});
  AddUnsatisfiable(diagnosis, result.failures);
  result.roots_exact = diagnosis.roots_exact;

  if (!diagnosis.inconsistent && !options.allow_equivalent) {
    constexpr size_t kCandidates = 16;
    Explanation forth;
    explainer.ExplainEach(
        UnassertedEquivalences(reasoner), {.limit = kCandidates, .outlines = true},
        [&](size_t at, Explanation explanation) {
          if (at % 2 == 0) {
            forth = std::move(explanation);
            return;
          }
          result.failures.push_back({.kind = Failure::Kind::kEquivalent,
                                     .subjects = {forth.question->sub, forth.question->super},
                                     .cause = CauseOfBoth(forth, explanation)});
        });
  }

  const AxiomDescriber describe = explainer.describer();
  for (const Failure& failure : result.failures) {
    for (const auto [axiom, depth] : failure.cause) result.axioms.emplace(axiom, describe(axiom));
  }
  return result;
}

}  // namespace elsat
