#include "elsat/rules/search/sroiq/search.h"

#include <algorithm>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/base/rows.h"
#include "elsat/rules/knowledge/counting/data_values.h"
#include "elsat/rules/search/sroiq/expansion.h"

namespace elsat::sroiq {
namespace {

bool AreAlike(const Demands& a, const Demands& b) {
  const auto equal = [](const std::vector<Finding>& one, const std::vector<Finding>& other) {
    return std::ranges::equal(one, other, {}, &Finding::what, &Finding::what);
  };
  return equal(a.of_parent, b.of_parent) && equal(a.facts, b.facts) &&
         equal(a.nominals, b.nominals) && a.gains == b.gains;
}

}  // namespace

Search::Search(Knowledge& knowledge, const FactSet& world, const Cancellation& cancellation)
    : knowledge_(knowledge),
      concepts_(knowledge.concepts()),
      world_(world),
      cancellation_(cancellation),
      labeller_(concepts_, world, cancellation),
      links_(knowledge, labeller_),
      hints_(knowledge, states_, active_) {}

StateId Search::FindRun(std::vector<Concept> concepts) {
  SortUnique(concepts);
  const StateId root = Find(std::move(concepts), 0);
  while (active_.HasRun(root, std::bind_front(&Search::Revise, this), cancellation_)) {
    if (hints_.Check(root, cancellation_)) break;
  }
  return root;
}

SaturationStatistics Search::statistics() const {
  return {.contexts = states_.size(), .assertions = labeller_.rule_count(), .conclusions = rounds_};
}

StateId Search::Find(std::vector<Concept> concepts, uint32_t depth) {
  if (const auto found = ids_.find(concepts); found != ids_.end()) return found->second;
  State& state = states_.emplace_back(State{std::move(concepts), depth});
  state.is_root = depth == 0;
  const StateId id = ids_[state.concepts] = active_.Add();
  Label(id);
  return id;
}

// Gives the state a label that obeys all the rules so far, or kills it.
bool Search::Label(StateId id) {
  State& state = states_[id.index()];
  Demands demands;
  do {
    const std::deque<Rule>& rules = knowledge_.rules().Complete();
    for (; rules_taken_ < rules.size(); ++rules_taken_) labeller_.Add(rules[rules_taken_]);
    if (labeller_.Solve(state.concepts, state.depth)) continue;
    state.core = labeller_.core();
    state.label = std::vector<Concept>();
    labeller_.Learn({state.core, {}});
    active_.Kill(id);
    return false;
  } while (!links_.Read(state, demands) || !HasValues());
  if (!AreAlike(demands, state.demands)) active_.Announce(id);
  state.demands = std::move(demands);
  if (!state.demands.facts.empty()) MakeWorldly(id);
  Keep(state);
  hints_.Touch(id);
  return true;
}

bool Search::HasValues() {
  std::vector<Concept> restrictions = DataRestrictions(knowledge_, labeller_.label());
  if (restrictions.empty() || valued_.contains(restrictions)) return true;
  std::vector<Concept> conflict = PlanValues(knowledge_, restrictions, cancellation_).conflict;
  if (conflict.empty()) return valued_.insert(std::move(restrictions)).second;
  labeller_.Learn({std::move(conflict), {}});
  return false;
}

void Search::Keep(State& state) {
  const bool individual = state.is_root && !state.demands.nominals.empty();
  const std::span<const Concept> whole = labeller_.label();
  state.label.clear();
  state.label.reserve(whole.size());
  state.causes.clear();
  for (size_t at = 0; at < whole.size(); ++at) {
    const Concept c = whole[at];
    if (concepts_.form(c) == Form::kAnd && !concepts_[c].is_filler) continue;
    state.label.push_back(c);
    if (at >= labeller_.forced()) continue;
    state.forced = state.label.size();
    if (individual) state.causes.push_back(labeller_.CausesOf(c));
  }
  state.outdated = false;
  state.labelled = clock_;
}

void Search::Revise(StateId id) {
  State& state = states_[id.index()];
  state.audited = 0;
  if (state.outdated && !Label(id)) return;
  hints_.Touch(id);
  bool fresh = false;  // whether the label was found after the last rule
  do {
    const uint64_t rules = labeller_.rule_count();
    if (!state.is_root && !state.demands.nominals.empty()) return active_.Choose(id, {});
    ++rounds_;
    in_parent_.resize(concepts_.size());
    for (const Concept c : state.label) in_parent_[IndexOf(c)] = rounds_;
    if (const auto chosen = Expansion(*this, state).Run()) {
      active_.Choose(id, *chosen);
      const auto is_worldly = [&](StateId child) { return states_[child.index()].worldly; };
      if (std::ranges::any_of(*chosen, is_worldly)) MakeWorldly(id);
      return;
    }
    ELSAT_CHECK(!std::exchange(fresh, true) || labeller_.rule_count() > rules);
  } while (Label(id));
}

void Search::MakeWorldly(StateId id) {
  for (std::vector<StateId> pending = {id}; !pending.empty();) {
    const StateId next = pending.back();
    pending.pop_back();
    if (std::exchange(states_[next.index()].worldly, true)) continue;
    std::ranges::copy(active_.watchers(next), std::back_inserter(pending));
  }
}

void Search::Oblige(Neighbour individual, Rule rule) {
  labeller_.Learn(std::move(rule));
  obliged_[individual] = last_change_ = ++clock_;
}

// Returns whether the state keeps its transition.
bool Search::Inspect(StateId id, Audit& audit) {
  State& state = states_[id.index()];
  if (state.demands.nominals.empty() && !state.demands.facts.empty()) {
    for (const Concept c : state.label) {
      if (!concepts_.Is(Form::kLink, c) || !IsIndividual(concepts_.NeighbourOf(c))) continue;
      audit.links.push_back(c);
      const auto obliged = obliged_.find(concepts_.NeighbourOf(c));
      state.outdated |= obliged != obliged_.end() && obliged->second > state.labelled;
    }
  }
  bool fits = !state.outdated;
  for (const StateId child : active_.successors(id)) {
    for (const Finding& fact : states_[child.index()].demands.facts) {
      if (world_.Has(fact.what)) continue;
      fits &= !world_.Has(Not(fact.what));
      audit.open.push_back(fact.what);
    }
  }
  return fits;
}

Search::Audit Search::AuditRun(StateId root) {
  Audit audit;
  const uint64_t now = ++clock_;
  std::vector<StateId> reached = {root};
  for (size_t next = 0; next < reached.size(); ++next) {
    const StateId id = reached[next];
    if (!Inspect(id, audit)) {
      active_.Reopen(id);
      audit.reopened = true;
      continue;
    }
    for (const StateId child : active_.successors(id)) {
      State& state = states_[child.index()];
      if (!state.worldly || state.audited >= last_change_) continue;
      state.audited = now;
      reached.push_back(child);
    }
  }
  if (audit.reopened || !audit.open.empty()) {
    for (const StateId id : reached) states_[id.index()].audited = 0;
  }
  return audit;
}

}  // namespace elsat::sroiq
