#include "elsat/rules/search/shif/search/search.h"

#include <algorithm>
#include <utility>

namespace elsat::shif {

Search::Search(Knowledge& knowledge, const Cancellation& cancellation)
    : concepts_(knowledge.concepts()),
      roles_(knowledge.roles()),
      cancellation_(cancellation),
      labeller_(concepts_, cancellation),
      neighbours_(knowledge) {
  for (Rule& rule : knowledge.TakeRules()) labeller_.Add(std::move(rule));
}

StateId Search::FindRun(std::vector<Concept> concepts) {
  SortUnique(concepts);
  const StateId root = Intern(std::move(concepts), 0);
  const auto revise = [this](StateId id) { Revise(id); };
  return active_.HasRun(root, revise, cancellation_) ? root : StateId();
}

void Search::Release(StateId root) {
  states_[root.index()].label = std::vector<Concept>();
  active_.Forget(root);
}

SaturationStatistics Search::statistics() const {
  return {.contexts = states_.size(), .assertions = labeller_.rule_count(), .conclusions = rounds_};
}

StateId Search::Intern(std::vector<Concept> concepts, uint32_t depth) {
  if (const auto found = ids_.find(concepts); found != ids_.end()) return found->second;
  const State& state = states_.emplace_back(State{std::move(concepts), depth});
  return ids_[state.concepts] = active_.Add();
}

// Gives the state a label that obeys all the rules so far, or kills it.
bool Search::Label(StateId id) {
  State& state = states_[id.index()];
  do {
    if (labeller_.Solve(state.concepts, state.depth)) continue;
    state.core = labeller_.core();
    state.label = std::vector<Concept>();
    labeller_.Learn({state.core, {}});
    active_.Kill(id);
    return false;
  } while (neighbours_.AddRules(labeller_));
  const std::vector<State::Finding> before = std::exchange(state.demands, {});
  Keep(state);
  const auto what = &State::Finding::what;
  if (!std::ranges::equal(before, state.demands, {}, what, what)) active_.Announce(id);
  return true;
}

void Search::Keep(State& state) {
  const bool individual = std::ranges::any_of(
      state.concepts, [&](Concept c) { return concepts_.Is(Form::kNominal, c); });
  const std::span<const Concept> whole = labeller_.label();
  std::vector<Concept> label;
  label.reserve(whole.size());
  state.names.clear();
  for (size_t at = 0; at < whole.size(); ++at) {
    const Concept c = whole[at];
    const Form form = concepts_.form(c);
    if (form == Form::kAnd && !concepts_[c].is_filler) continue;
    const bool forced = at < labeller_.forced();
    if (form != Form::kThere) label.push_back(c);
    if (forced) state.forced = label.size();
    if (IsNegated(c)) continue;
    const State::Finding finding{c, forced ? std::optional(labeller_.CausesOf(c)) : std::nullopt};
    if (form == Form::kName && individual) state.names.push_back(finding);
    if (form == Form::kThere ||
        (form == Form::kLink && !std::ranges::binary_search(state.concepts, c))) {
      state.demands.push_back(finding);
    }
  }
  state.label = std::vector(label.begin(), label.end());
  std::ranges::sort(state.demands, {}, &State::Finding::what);
}

void Search::Revise(StateId id) {
  const State& state = states_[id.index()];
  if (state.label.empty() && !Label(id)) return;
  do {
    ++rounds_;
    in_parent_.resize(concepts_.size());
    for (const Concept c : state.label) in_parent_[IndexOf(c)] = rounds_;
    std::vector<StateId> chosen;
    for (Successor& successor : neighbours_.SuccessorsOf(state.label)) {
      chosen.push_back(Settle(state, successor));
    }
    if (std::ranges::count(chosen, StateId()) == 0) return active_.Choose(id, chosen);
  } while (Label(id));
}

// Finds a state for the successor whose demands are met, or else learns why there is none.
StateId Search::Settle(const State& parent, Successor& successor) {
  while (true) {
    std::vector<Concept> concepts;
    concepts.reserve(successor.needs.size());
    for (const Successor::Need& need : successor.needs) concepts.push_back(need.what);
    const StateId id = Intern(std::move(concepts), parent.depth + 1);
    const State& child = states_[id.index()];
    if (active_.dead(id) || (child.label.empty() && !Label(id))) {
      const auto in_core = [&](size_t need) {
        return std::ranges::binary_search(child.core, child.concepts[need]);
      };
      Learn(parent, successor, in_core, kBottom);
      return {};
    }
    std::vector<Concept> unmet;
    bool unavoidable = false;
    for (const State::Finding& demand : child.demands) {
      if (IsMet(demand.what, successor)) continue;
      unmet.push_back(demand.what);
      if (!demand.causes) continue;
      const auto is_cause = [&](size_t need) { return (*demand.causes & CauseAt(need)) != 0; };
      Learn(parent, successor, is_cause, demand.what);
      unavoidable = true;
    }
    if (unavoidable) return {};
    if (unmet.empty()) return id;
    for (const Concept demand : unmet) successor.needs.push_back({Not(demand)});
    successor.Tidy();
  }
}

bool Search::IsMet(Concept demand, const Successor& successor) {
  if (successor.individual == kParent && concepts_.form(demand) == Form::kLink) {
    const Role wanted = Inverse(concepts_[demand].role());
    return std::ranges::any_of(successor.members, [&](Concept some) {
      return std::ranges::any_of(concepts_[some].roles,
                                 [&](Role role) { return roles_.Implies(role, wanted); });
    });
  }
  const uint32_t index = IndexOf(AtParent(demand, successor, kTop));
  return index < in_parent_.size() && in_parent_[index] == rounds_;
}

// What the parent's label would need to meet the demand. A link gives `member` one more role.
Concept Search::AtParent(Concept demand, const Successor& successor, Concept member) {
  const Node& node = concepts_[demand];
  if (successor.individual != kParent) {
    return node.form == Form::kLink ? concepts_.At(successor.individual, demand)
                                    : concepts_.At(node.number, node.filler());
  }
  if (node.form == Form::kThere) return node.filler();
  std::vector<Role> roles = concepts_[member].roles;
  roles.push_back(Inverse(node.role()));
  return concepts_.Some(std::move(roles), concepts_[member].filler());
}

// The needs that are involved entail the demand, which is kBottom if they cannot hold at all.
void Search::Learn(const State& parent, const Successor& successor,
                   absl::FunctionRef<bool(size_t need)> involved, Concept demand) {
  Rule rule;
  std::vector<Concept> sources;
  if (demand != kBottom) rule.alternatives.push_back(demand);
  for (size_t at = 0; at < successor.needs.size(); ++at) {
    if (!involved(at)) continue;
    const Successor::Need& need = successor.needs[at];
    if (need.source == kTop) {
      rule.alternatives.push_back(Not(need.what));
    } else {
      sources.push_back(need.source);
    }
    if (need.universal != kTop) rule.triggers.push_back(need.universal);
  }
  if (successor.individual == kParent) {
    if (sources.empty()) sources.push_back(successor.members[0]);
    SortUnique(sources);
    sources = neighbours_.Tie(std::move(sources), successor, parent.label);
  }
  for (Concept& alternative : rule.alternatives) {
    alternative = AtParent(alternative, successor, sources.empty() ? kTop : sources[0]);
  }
  rule.triggers.insert(rule.triggers.end(), sources.begin(), sources.end());
  labeller_.Learn(std::move(rule));
}

}  // namespace elsat::shif
