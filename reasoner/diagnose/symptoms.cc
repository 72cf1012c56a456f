#include "elsat/reasoner/diagnose/symptoms.h"

#include <absl/container/flat_hash_set.h>

#include "elsat/reasoner/taxonomy/told.h"

namespace elsat {
namespace {

void AddEmptyProperties(Reasoner& reasoner, std::vector<Symptom>& symptoms) {
  const std::vector<TermId>& properties = reasoner.signature().object_properties;
  std::vector<Inclusion> goals;
  for (const TermId property : properties) {
    Terms& terms = reasoner.ontology().terms();
    goals.push_back({terms.Make(Kind::kObjectSomeValuesFrom, {property, kThing}), kNothing});
  }
  const std::vector<bool> holds = reasoner.Entails(goals);
  for (size_t at = 0; at < goals.size(); ++at) {
    if (holds[at]) symptoms.push_back({Failure::Kind::kUnsatisfiable, properties[at], {goals[at]}});
  }
}

// Pairs each set of equivalent classes' representative with one class of every other group in that
// set, where a group is what EquivalentClasses axioms join by name.
void AddEquivalences(Reasoner& reasoner, std::vector<Symptom>& symptoms) {
  const Taxonomy& taxonomy = reasoner.Classify();
  const std::span<const TermId> classes = taxonomy.classes();
  const std::vector<TermId> groups = ToldEquivalents(reasoner.ontology(), taxonomy);
  for (size_t node = 0; node < taxonomy.size(); ++node) {
    const std::span<const TermId> members = taxonomy.members(NodeId(node));
    if (NodeId(node) == Taxonomy::kBottom || members.size() < 2) continue;
    absl::flat_hash_set<TermId> seen;
    for (const TermId member : members) {
      const TermId group = groups[std::ranges::lower_bound(classes, member) - classes.begin()];
      if (seen.insert(group).second && member != members[0]) {
        symptoms.push_back(
            {Failure::Kind::kEquivalent, members[0], {{members[0], member}, {member, members[0]}}});
      }
    }
  }
}

}  // namespace

std::vector<Symptom> FindSymptoms(Reasoner& reasoner, const DiagnoseOptions& options) {
  if (!reasoner.IsConsistent()) return {{Failure::Kind::kInconsistent, kThing, {kInconsistency}}};
  std::vector<Symptom> symptoms;
  for (const TermId empty : reasoner.Classify().unsatisfiable()) {
    symptoms.push_back({Failure::Kind::kUnsatisfiable, empty, {{empty, kNothing}}});
  }
  if (options.properties) AddEmptyProperties(reasoner, symptoms);
  if (options.equivalences) AddEquivalences(reasoner, symptoms);
  return symptoms;
}

std::vector<Inclusion> GoalsOf(std::span<const Symptom> symptoms, const SymptomSet& some) {
  std::vector<Inclusion> goals;
  for (const uint32_t at : some) {
    goals.insert(goals.end(), symptoms[at].goals.begin(), symptoms[at].goals.end());
  }
  return goals;
}

SymptomSet Present(std::span<const Symptom> symptoms, const SymptomSet& some,
                   absl::FunctionRef<std::vector<bool>(std::span<const Inclusion>)> entails) {
  if (some.empty()) return {};
  const std::vector<bool> holds = entails(GoalsOf(symptoms, some));
  SymptomSet present;
  auto first = holds.begin();
  for (const uint32_t at : some) {
    const auto last = first + std::ssize(symptoms[at].goals);
    if (std::count(std::exchange(first, last), last, false) == 0) present.push_back(at);
  }
  return present;
}

}  // namespace elsat
