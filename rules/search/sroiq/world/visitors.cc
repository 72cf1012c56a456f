#include "elsat/rules/search/sroiq/world/visitors.h"

#include <algorithm>
#include <optional>

namespace elsat::sroiq {

bool Visitors::Note(Concept link) {
  std::vector<Concept>& known = links_[concepts_.NeighbourOf(link)];
  if (std::ranges::count(known, link) > 0) return false;
  known.push_back(link);
  news_.insert(concepts_.NeighbourOf(link));
  return true;
}

std::vector<Role> Visitors::RolesAt(const State& state) const {
  std::vector<Role> roles;
  for (const Finding& name : state.demands.nominals) {
    const auto links = links_.find(concepts_.NeighbourOf(name.what));
    if (links == links_.end()) continue;
    for (const Concept link : links->second) roles.push_back(Inverse(concepts_[link].role));
  }
  return roles;
}

// What a restriction asks of a neighbour by that edge, as lists of alternatives.
std::vector<std::vector<Concept>> Visitors::Duties(Neighbour individual, Role edge,
                                                   Concept restriction) {
  std::vector<std::vector<Concept>> duties;
  if (concepts_.IsUniversal(restriction)) {
    for (const Concept c : knowledge_.rules().Pushed(restriction, edge)) duties.push_back({c});
  }
  const Node& limit = concepts_[restriction];
  if (!concepts_.IsNot(Form::kMany, restriction) || !knowledge_.roles().Implies(edge, limit.role)) {
    return duties;
  }
  if (limit.least() - 1 > kMaxNamesEach || name_count_ > kMaxNames) {
    throw Undecided(
        "counting the unnamed elements that are related to an individual would take "
        "more than " +
        std::to_string(kMaxNamesEach) +
        " new names for one cardinality, "
        "or " +
        std::to_string(kMaxNames) + " in all");
  }
  std::vector<Concept>& names = names_[{individual, restriction}];
  for (; names.size() < limit.least() - 1; ++name_count_) {
    names.push_back(concepts_.Nominal(concepts_.NewIndividual()));
  }
  duties.emplace_back(names).push_back(Not(limit.filler()));
  return duties;
}

bool Visitors::Instruct(const State& state, absl::FunctionRef<std::vector<Concept>()> certain) {
  bool added = false;
  std::optional<std::vector<Concept>> sure;
  for (const Finding& name : state.demands.nominals) {
    const Neighbour individual = concepts_.NeighbourOf(name.what);
    news_.erase(individual);
    const auto links = links_.find(individual);
    if (links == links_.end()) continue;
    if (!sure) sure = certain();
    for (const Concept c : state.label) {
      if (!concepts_.IsUniversal(c) && !concepts_.IsNot(Form::kMany, c)) continue;
      const bool always =
          std::ranges::binary_search(*sure, c) && std::ranges::binary_search(*sure, name.what);
      for (const Concept link : links->second) {
        const auto [entry, fresh] = made_.try_emplace({link, c}, always);
        if (!fresh && (!always || std::exchange(entry->second, true))) continue;
        for (std::vector<Concept>& duty : Duties(individual, Inverse(concepts_[link].role), c)) {
          if (!always) duty.push_back(Not(concepts_.There(individual, c)));
          search_.Oblige(individual, {{link}, std::move(duty)});
          added = true;
        }
      }
    }
  }
  return added;
}

}  // namespace elsat::sroiq
