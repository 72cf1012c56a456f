// Draws the runs of a model as a finite graph.

#include <map>
#include <set>
#include <vector>

#include "elsat/base/check.h"
#include "elsat/rules/search/sroiq/prover.h"

namespace elsat::sroiq {
namespace {

Witness DrawRun(const Search& search, Knowledge& knowledge, std::span<const StateId> roots,
                const std::map<Neighbour, StateId>& individuals, const Terms& terms,
                const Names& names) {
  const Concepts& concepts = knowledge.concepts();
  RoleHierarchy& roles = knowledge.roles();
  Witness witness{.note = "A transitive property also holds along its paths."};
  std::vector<StateId> states;
  std::map<StateId, size_t> positions;
  const auto position = [&](StateId state) {
    const auto [entry, fresh] = positions.try_emplace(state, states.size());
    if (fresh) states.push_back(state);
    return entry->second;
  };
  const auto edge = [&](size_t target, const std::set<Role>& along) {
    std::set<Role> implied;
    for (const Role role : along)
      implied.insert(roles.Supers(role).begin(), roles.Supers(role).end());
    Witness::Edge made{target};
    for (const Role role : implied) {
      const TermId property = roles.PropertyOf(role);
      made.facts.push_back({names.Render(property), "", role != roles.Of(property)});
    }
    return made;
  };
  for (const StateId root : roots) position(root);
  const size_t root_count = states.size();
  for (size_t next = 0; next < states.size(); ++next) {
    Witness::Node& node = witness.nodes.emplace_back(Witness::Node{.root = next < root_count});
    std::set<TermId> held;
    std::map<size_t, std::set<Role>> links;
    for (const Concept c : search.state(states[next]).label) {
      const Node& said = concepts[c];
      if (concepts.Is(Form::kName, c) || concepts.Is(Form::kNominal, c)) held.emplace(said.number);
      if (concepts.Is(Form::kLink, c) && IsIndividual(said.number)) {
        links[position(individuals.at(said.number))].insert(said.role);
      }
    }
    for (const TermId term : held) {
      if (term.index() >= kFirstMadeUp) continue;
      if (node.root && Fits(terms.kind(term), Sort::kIndividual)) {
        node.names.push_back(names.Render(term));
      } else {
        node.facts.push_back({names.Render(term)});
      }
    }
    for (const auto& [target, along] : links) {
      if (target >= next) node.edges.push_back(edge(target, along));  // the other end says the same
    }
    for (const StateId child : search.successors(states[next])) {
      std::set<Role> along;
      for (const Concept c : search.state(child).label) {
        if (concepts.Is(Form::kLink, c) && concepts[c].number == kParent)
          along.insert(Inverse(concepts[c].role));
      }
      node.edges.push_back(edge(position(child), along));
    }
  }
  return witness;
}

}  // namespace

Witness Prover::WitnessOf(TermId expression, const Names& names) {
  const Concept c = knowledge_.Translate(expression);
  const Neighbour named = concepts().IndividualIn(c);
  const std::optional<Neighbour> subject = IsIndividual(named) ? named : world().Instantiate(c);
  if (IsIndividual(named)) Instantiate(c);
  ELSAT_CHECK(subject.has_value());
  std::vector<StateId> roots = {world().RootOf(*subject)};
  std::map<Neighbour, StateId> individuals;
  for (const Neighbour individual : world().Existing()) {
    roots.push_back(individuals[individual] = world().RootOf(individual));
  }
  return DrawRun(world().search(), knowledge_, roots, individuals, terms_, names);
}

}  // namespace elsat::sroiq
