// The property assertions that follow: those of one model are candidates, and each is tested.

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "elsat/base/rows.h"
#include "elsat/rules/knowledge/counting/data_values.h"
#include "elsat/rules/knowledge/model_filter.h"
#include "elsat/rules/search/sroiq/prover.h"

namespace elsat::sroiq {

std::vector<Relation> Prover::Relations(std::span<const TermId> individuals) {
  std::vector<Relation> relations;
  for (const TermId subject : individuals) knowledge_.Translate(subject);
  for (const TermId subject : individuals) {
    Guarded([&] {
      RelateToIndividuals(subject, relations);
      RelateToValues(subject, relations);
    });
  }
  std::erase_if(relations, [&](const Relation& one) {
    return terms_.kind(one.object) != Kind::kLiteral &&
           !std::ranges::binary_search(individuals, one.object);
  });
  return relations;
}

TermId Prover::StandIn(TermId object) {
  if (terms_.kind(object) != Kind::kLiteral) return object;
  const std::optional<Concept> value = knowledge_.values().Of(object);
  return value ? knowledge_.values().TermOf(*value) : object;
}

// The subject sends a new mark along each role. Whoever gets it in some model is a candidate.
void Prover::RelateToIndividuals(TermId subject, std::vector<Relation>& relations) {
  const RoleHierarchy& roles = knowledge_.roles();
  const Concept self = concepts().Nominal(subject.index());
  const Element element = Instantiate(self);
  ModelFilter filter(knowledge_, element.state->label, EdgesOf(element));
  absl::flat_hash_map<Concept, Role> marks;
  std::vector<Concept> probes = {self};
  for (size_t index = 0; index < roles.size(); index += 2) {
    const Role role(index);
    const TermId property = roles.PropertyOf(role);
    if (property == kTopObjectProperty || terms_.kind(property) != Kind::kObjectProperty ||
        !filter.MayLeave(role)) {
      continue;
    }
    const Concept mark = concepts().NewMark();
    marks[mark] = role;
    probes.push_back(Not(knowledge_.rules().Some(role, Not(mark))));
  }
  if (marks.empty()) return;
  const Concept probe = concepts().And(probes);
  const Concept sent = concepts().There(subject.index(), probe);
  World& world = this->world();
  world.Satisfy(sent);
  std::vector<Concept> reached = world.trail().Consequences(sent);
  std::ranges::sort(reached);
  std::vector<std::tuple<Neighbour, Concept, bool>> candidates;
  for (const Neighbour touched : world.touched()) {
    if (!world.Exists(touched)) continue;
    const State& state = world.StateOf(touched);
    for (const Concept mark : state.label) {
      if (!marks.contains(mark)) continue;
      for (const Finding& name : state.demands.nominals) {
        const Neighbour object = concepts().NeighbourOf(name.what);
        if (object >= kFirstMadeUp) continue;
        candidates.emplace_back(
            object, mark, std::ranges::binary_search(reached, concepts().There(object, mark)));
      }
    }
  }
  SortUnique(candidates);
  world.trail().Retract(sent);
  for (const auto& [object, mark, certain] : candidates) {
    if (certain || !IsSatisfiable(concepts().And({probe, concepts().There(object, Not(mark))}))) {
      relations.push_back({subject, roles.PropertyOf(marks[mark]), TermId(object)});
    }
  }
}

// A value can follow only from a set that has no other to spare.
void Prover::RelateToValues(TermId subject, std::vector<Relation>& relations) {
  const Concept self = concepts().Nominal(subject.index());
  const Element element = Instantiate(self);
  const std::vector<Concept> certain = CertainOf(element);
  const ValuePlan plan =
      PlanValues(knowledge_, DataRestrictions(knowledge_, element.state->label), cancellation_);
  uint64_t total = 0;
  for (const ValueBatch& batch : plan.batches) total += batch.size;
  Values& values = knowledge_.values();
  const RoleHierarchy& roles = knowledge_.roles();
  for (const ValueBatch& batch : plan.batches) {
    const uint64_t size = batch.among.size();
    if (size > total) continue;
    std::vector<Concept> members;
    if (size == 1) members.push_back(values.OfSingle(batch.among.Sample()));
    for (size_t at = 0; size > 1 && at < values.literals().size(); ++at) {
      const Concept value = values.literals()[at].value;
      if (!values.Within(batch.among, value).empty()) members.push_back(value);
    }
    std::erase_if(members, [&](Concept value) { return !values.TermOf(value); });
    for (const Concept value : members) {
      for (const Role role : batch.roles) {
        const bool told = std::ranges::binary_search(certain, concepts().Some(role, value));
        for (const Role super : roles.Supers(role)) {
          if (roles.PropertyOf(super) == kTopDataProperty) continue;
          const Concept has = knowledge_.rules().HasValues(1, super, value);
          if (told || !IsSatisfiable(concepts().And({self, Not(has)}))) {
            relations.push_back({subject, roles.PropertyOf(super), values.TermOf(value)});
          }
        }
      }
    }
  }
}

}  // namespace elsat::sroiq
