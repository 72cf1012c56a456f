#include "elsat/rules/search/shif/prover.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "elsat/rules/search/shif/search/drawing.h"

namespace elsat::shif {
namespace {

// Stands for the element that a question is about, if that has no name but has named neighbours.
constexpr Neighbour kSomeone = kNothing.index();

// Tells from an element's label alone which concepts it is not in.
class ModelFilter {
 public:
  ModelFilter(Knowledge& knowledge, std::span<const Concept> label)
      : concepts_(knowledge.concepts()), label_(label.begin(), label.end()) {
    for (const Concept c : label) {
      if (!concepts_.Is(Form::kSome, c) && !concepts_.Is(Form::kLink, c)) continue;
      for (const Role role : concepts_[c].roles) {
        const std::span<const Role> supers = knowledge.roles().Supers(role);
        used_roles_.insert(supers.begin(), supers.end());
      }
    }
  }

  bool MayHold(Concept c) {
    if (label_.contains(Not(c))) return false;
    const Node& node = concepts_[c];
    if (node.form <= Form::kNominal) return IsNegated(c) || label_.contains(c);
    if (node.form != Form::kAnd)
      return !concepts_.Is(Form::kSome, c) || used_roles_.contains(node.role());
    if (const auto known = verdicts_.find(c); known != verdicts_.end()) return known->second;
    const auto may_hold = [&](Concept part) { return MayHold(IsNegated(c) ? Not(part) : part); };
    const bool verdict = IsNegated(c) ? std::ranges::any_of(node.operands, may_hold)
                                      : std::ranges::all_of(node.operands, may_hold);
    return verdicts_[c] = verdict;
  }

 private:
  const Concepts& concepts_;
  absl::flat_hash_set<Concept> label_;
  absl::flat_hash_set<Role> used_roles_;
  absl::flat_hash_map<Concept, bool> verdicts_;
};

}  // namespace

bool Prover::IsConsistent() {
  const auto has_run = [&](Concept c) { return static_cast<bool>(search_.FindRun({c})); };
  return has_run(kTop) && std::ranges::all_of(knowledge_.groups(), has_run);
}

// An unnamed element can stand apart from all individuals, as no axiom leads from it to one.
Prover::Question Prover::Ask(Concept c) {
  Question question;
  for (const Concept conjunct : concepts().Conjuncts(c)) {
    if (concepts().Is(Form::kNominal, conjunct)) question.subject = concepts()[conjunct].number;
  }
  const bool named = question.subject != kParent;
  if (!named && knowledge_.translator().individuals().empty()) return {{c}};
  if (!named) question.subject = kSomeone;
  std::vector<Concept> facts;
  knowledge_.Assert(question.subject, c, facts);
  const auto is_link = [&](Concept fact) {
    return concepts().Is(Form::kLink, concepts()[fact].filler());
  };
  if (!named && std::ranges::none_of(facts, is_link)) return {{c}};
  question.state = facts;
  question.state.push_back(knowledge_.GroupOf(question.subject));
  for (const Concept fact : facts) {
    const Concept said = concepts()[fact].filler();
    if (concepts().Is(Form::kNominal, said)) {
      question.state.push_back(knowledge_.GroupOf(concepts()[said].number));
    }
  }
  return question;
}

bool Prover::IsSatisfiable(Concept c) { return !Instantiate(c).label.empty(); }

Prover::Element Prover::Instantiate(Concept c) {
  if (concepts().Is(Form::kNominal, c)) {
    const Elements& group = ModelOfGroup(concepts()[c].number);
    return group.empty() ? Element() : group.at(concepts()[c].number);
  }
  Question question = Ask(c);
  const StateId root = search_.FindRun(std::move(question.state));
  if (!root) return {};
  if (question.subject != kParent) {
    Element element = std::move(IndividualsOf(root).at(question.subject));
    search_.Release(root);
    return element;
  }
  const Search::State& state = search_.state(root);
  Element element{state.label};
  for (const Concept forced : element.label.first(state.forced)) {
    if (concepts().Is(Form::kName, forced)) element.certain.push_back(forced);
  }
  return element;
}

Prover::Elements Prover::IndividualsOf(StateId root) {
  const Search::State& world = search_.state(root);
  const auto forced = std::span(world.label).first(world.forced);
  const absl::flat_hash_set<Concept> certain_facts(forced.begin(), forced.end());
  const std::vector<Successor> individuals = search_.neighbours().SuccessorsOf(world.label);
  Elements elements;
  for (size_t at = 0; at < individuals.size(); ++at) {
    const Search::State& state = search_.state(search_.successors(root)[at]);
    const std::vector<Successor::Need>& facts = individuals[at].needs;
    Causes doubtful = 0;
    for (size_t member = 0; member < state.concepts.size(); ++member) {
      const Concept what = state.concepts[member];
      const auto fact = std::ranges::lower_bound(facts, what, {}, &Successor::Need::what);
      if (fact == facts.end() || fact->what != what || !certain_facts.contains(fact->source)) {
        doubtful |= CauseAt(member);
      }
    }
    Element& element = elements[individuals[at].individual] = {state.label};
    for (const auto& [name, causes] : state.names) {
      if (causes && (*causes & doubtful) == 0) element.certain.push_back(name);
    }
  }
  return elements;
}

const Prover::Elements& Prover::ModelOfGroup(Neighbour individual) {
  const Concept group = knowledge_.GroupOf(individual);
  const auto [entry, fresh] = group_models_.try_emplace(group);
  if (!fresh) return entry->second;
  if (const StateId root = search_.FindRun({group})) entry->second = IndividualsOf(root);
  return entry->second;
}

bool Prover::Entails(Inclusion inclusion) {
  const Concept sub = Translate(inclusion.sub);
  return !IsSatisfiable(concepts().And({sub, Not(Translate(inclusion.super))}));
}

std::vector<TermId> Prover::Superclasses(TermId expression) {
  const Concept sub = Translate(expression);
  Element element = Instantiate(sub);
  if (element.label.empty()) return {kNothing};
  std::ranges::sort(element.certain);
  std::vector<TermId> supers = {kThing};
  std::vector<std::pair<TermId, Concept>> candidates;
  for (const Concept c : element.label) {
    if (!concepts().Is(Form::kName, c)) continue;
    const TermId named(concepts()[c].number);
    if (terms_.kind(named) != Kind::kClass) continue;
    if (std::ranges::binary_search(element.certain, c)) {
      supers.push_back(named);
    } else {
      candidates.emplace_back(named, c);
    }
  }
  const auto& unfolded = knowledge_.translator().unfolded();
  candidates.insert(candidates.end(), unfolded.begin(), unfolded.end());
  for (std::span<const Concept> model = element.label; !candidates.empty();) {
    if (!model.empty()) {
      ModelFilter filter(knowledge_, model);
      std::erase_if(candidates, [&](const auto& one) { return !filter.MayHold(one.second); });
      if (candidates.empty()) break;
    }
    const auto [named, super] = candidates.back();
    candidates.pop_back();
    model = Instantiate(concepts().And({sub, Not(super)})).label;
    if (model.empty()) supers.push_back(named);
  }
  return supers;
}

// Those that hold in one model: by a link, or by a path of links under one transitive role.
std::vector<std::pair<Role, Neighbour>> Prover::PossibleRelations(Neighbour subject) {
  const Elements& model = ModelOfGroup(subject);
  const RoleHierarchy& roles = knowledge_.roles();
  std::set<std::pair<Role, Neighbour>> found;
  std::set<std::pair<Role, Neighbour>> passed;
  std::vector<std::pair<Role, Neighbour>> paths;
  const auto reach = [&](Role role, Neighbour object) {
    for (const Role super : roles.Supers(role)) found.emplace(super, object);
    for (const Role transitive : roles.TransitiveSupers(role)) {
      if (passed.emplace(transitive, object).second) {
        paths.emplace_back(transitive, object);
      }
    }
  };
  const auto for_each_link = [&](Neighbour from, auto visit) {
    for (const Concept c : model.at(from).label) {
      if (concepts().Is(Form::kLink, c)) visit(concepts()[c].role(), concepts()[c].number);
    }
  };
  for_each_link(subject, reach);
  for (size_t next = 0; next < paths.size();) {
    const Role transitive = paths[next].first;
    for_each_link(paths[next++].second, [&](Role role, Neighbour object) {
      if (roles.Implies(role, transitive)) reach(transitive, object);
    });
  }
  // A path may also go to an unnamed neighbour and come back.
  for (const Concept c : model.at(subject).label) {
    if (!concepts().Is(Form::kSome, c)) continue;
    for (const Role role : concepts()[c].roles) {
      for (const Role transitive : roles.TransitiveSupers(role)) {
        for (const Concept same : model.at(subject).label) {
          if (!concepts().Is(Form::kNominal, same)) continue;
          for (const Role super : roles.Supers(transitive))
            found.emplace(super, concepts()[same].number);
        }
      }
    }
  }
  return {found.begin(), found.end()};
}

std::vector<Relation> Prover::Relations(std::span<const TermId> individuals) {
  std::vector<Relation> relations;
  for (const TermId subject : individuals) {
    const Concept self = Translate(subject);
    const std::span<const Concept> facts = concepts()[knowledge_.GroupOf(subject.index())].operands;
    for (const auto& [role, object] : PossibleRelations(subject.index())) {
      const TermId property = knowledge_.roles().PropertyOf(role);
      if (role != knowledge_.roles().Of(property) || property == kTopObjectProperty ||
          !std::ranges::binary_search(individuals, TermId(object))) {
        continue;
      }
      const bool asserted = std::ranges::binary_search(
          facts, concepts().At(subject.index(), concepts().Link(object, role)));
      const Concept unrelated = concepts().All(role, Not(concepts().Nominal(object)));
      if (asserted || !IsSatisfiable(concepts().And({self, unrelated}))) {
        relations.push_back({subject, property, TermId(object)});
      }
    }
  }
  return relations;
}

Witness Prover::WitnessOf(TermId expression, const Names& names) {
  Question question = Ask(Translate(expression));
  std::vector<Concept> facts = knowledge_.groups();
  std::vector<StateId> roots;
  if (question.subject == kParent) {
    roots.push_back(search_.FindRun(std::move(question.state)));
  } else {
    facts.insert(facts.end(), question.state.begin(), question.state.end());
  }
  std::map<Neighbour, StateId> individuals;
  if (!facts.empty()) {
    const StateId world = search_.FindRun(std::move(facts));
    for (const Successor& one : search_.neighbours().SuccessorsOf(search_.state(world).label)) {
      const StateId state = search_.successors(world)[individuals.size()];
      individuals[one.individual] = state;
      roots.insert(one.individual == question.subject ? roots.begin() : roots.end(), state);
    }
  }
  return DrawRun(search_, knowledge_, roots, individuals, terms_, names);
}

}  // namespace elsat::shif
