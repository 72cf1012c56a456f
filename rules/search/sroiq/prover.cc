#include "elsat/rules/search/sroiq/prover.h"

#include <algorithm>
#include <utility>

#include "elsat/base/rows.h"
#include "elsat/rules/knowledge/model_filter.h"

namespace elsat::sroiq {

World& Prover::world() {
  if (!world_ || generation_ != knowledge_.rules().generation()) {
    generation_ = knowledge_.rules().generation();
    world_.emplace(knowledge_, cancellation_);
  }
  return *world_;
}

SaturationStatistics Prover::statistics() const {
  return world_ ? world_->search().statistics() : SaturationStatistics();
}

bool Prover::IsConsistent() {
  return Guarded([&] { return world().Satisfy(kTop) && IsSatisfiable(kTop); });
}

// A run that needs no facts can stand beside any model.
Prover::Element Prover::Instantiate(Concept c) {
  World& world = this->world();
  if (const Neighbour named = concepts().IndividualIn(c); IsIndividual(named)) {
    if (!world.Satisfy(concepts().There(named, c))) return {};
    return {&world.StateOf(named), named};
  }
  const StateId root = world.search().FindRun({c});
  if (world.search().dead(root)) return {};
  const State& state = world.search().state(root);
  if (!state.worldly && state.demands.nominals.empty()) return {&state, std::nullopt, root};
  const std::optional<Neighbour> subject = world.Instantiate(c);
  return subject ? Element{&world.StateOf(*subject), subject, root} : Element();
}

std::vector<Concept> Prover::CertainOf(const Element& element) {
  if (element.name && !element.root) return world().CertainOf(*element.name);
  const State& state = world().search().state(element.root);
  const auto forced = std::span(state.label).first(state.forced);
  std::vector<Concept> certain(forced.begin(), forced.end());
  std::ranges::sort(certain);
  return certain;
}

std::vector<Role> Prover::EdgesOf(const Element& element) {
  std::vector<Role> edges = element.name ? world().VisitedBy(*element.name) : std::vector<Role>();
  edges.insert(edges.end(), element.state->gained.begin(), element.state->gained.end());
  return edges;
}

bool Prover::Entails(Inclusion inclusion) {
  const std::vector<TermId> variables = VariablesIn(terms_, inclusion.sub);
  return Guarded([&] { return EntailsForAll(inclusion, variables); });
}

// Values that no range tells apart behave alike, so one of each kind is tried.
bool Prover::EntailsForAll(Inclusion inclusion, std::span<const TermId> variables) {
  const Concept sub = knowledge_.Translate(inclusion.sub);
  const Concept super = knowledge_.Translate(inclusion.super);
  if (variables.empty()) return !IsSatisfiable(concepts().And({sub, Not(super)}));
  std::vector<Concept> values = knowledge_.values().Representatives();
  std::ranges::reverse(values);  // one that is no literal is the likeliest to refute it
  return std::ranges::all_of(values, [&](Concept value) {
    for (const TermId side : {inclusion.sub, inclusion.super}) {
      knowledge_.Bind(variables[0], value, side);
    }
    return EntailsForAll(inclusion, variables.subspan(1));
  });
}

std::vector<TermId> Prover::Superclasses(TermId expression) {
  return Guarded([&] { return ClassesOver(knowledge_.Translate(expression)); });
}

std::vector<TermId> Prover::ClassesOver(Concept sub) {
  Element element = Instantiate(sub);
  if (element.state == nullptr) return {kNothing};
  const std::vector<Concept> certain = CertainOf(element);
  std::vector<TermId> supers = {kThing};
  std::vector<std::pair<TermId, Concept>> candidates = knowledge_.translator().unfolded();
  for (const Concept c : element.state->label) {
    if (!concepts().Is(Form::kName, c)) continue;
    const TermId named(concepts()[c].number);
    if (terms_.kind(named) != Kind::kClass) continue;
    if (std::ranges::binary_search(certain, c)) {
      supers.push_back(named);
    } else {
      candidates.emplace_back(named, c);
    }
  }
  while (!candidates.empty()) {
    if (element.state != nullptr) {
      ModelFilter filter(knowledge_, element.state->label, EdgesOf(element));
      std::erase_if(candidates, [&](const auto& one) { return !filter.MayHold(one.second); });
      if (candidates.empty()) break;
    }
    const auto [named, super] = candidates.back();
    candidates.pop_back();
    element = Instantiate(concepts().And({sub, Not(super)}));
    if (element.state == nullptr) supers.push_back(named);
  }
  return supers;
}

}  // namespace elsat::sroiq
