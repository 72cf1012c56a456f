#include "elsat/rules/search/sroiq/world/world.h"

#include <algorithm>
#include <utility>

#include "elsat/rules/search/sroiq/world/keys.h"

namespace elsat::sroiq {

World::World(Knowledge& knowledge, const Cancellation& cancellation)
    : knowledge_(knowledge),
      concepts_(knowledge.concepts()),
      cancellation_(cancellation),
      search_(knowledge, trail_.held(), cancellation),
      visitors_(knowledge, search_) {}

bool World::Satisfy(Concept fact) {
  const std::vector<Knowledge::Fact>& given = knowledge_.facts();
  if (facts_taken_ < given.size()) trail_.RetractAll();
  for (; facts_taken_ < given.size() && !trail_.refuted(); ++facts_taken_) {
    trail_.Imply(given[facts_taken_].what, {});
  }
  touched_.clear();
  while (!trail_.refuted() && !trail_.IsCertain(Not(fact))) {
    cancellation_.ThrowIfCancelled();
    Follow();
    if (trail_.Has(Not(fact))) {
      trail_.Retract(Not(fact));
    } else if (!trail_.Has(fact) && urgent_.empty()) {
      trail_.Decide(fact);
    } else if (!Work()) {
      return true;
    }
  }
  return false;
}

std::optional<Neighbour> World::Instantiate(Concept c) {
  if (concepts_.form(c) == Form::kConstant || concepts_.form(c) == Form::kAt) {
    c = concepts_.And({c, concepts_.NewMark()});
  }
  const Neighbour subject = subject_ = concepts_.NewIndividual();
  individuals_[subject].unnamed = true;
  const bool satisfiable = Satisfy(concepts_.There(subject, c));
  subject_ = kParent;
  return satisfiable ? std::optional(subject) : std::nullopt;
}

// Tells the individuals how the trail has changed.
void World::Follow() {
  const size_t kept = trail_.TakeLowWater();
  if (kept < followed_.size()) search_.NoteRetraction();
  for (; followed_.size() > kept; followed_.pop_back()) {
    individuals_[concepts_.NeighbourOf(followed_.back())].facts.pop_back();
  }
  for (; !checks_.empty() && checks_.back().second > kept; checks_.pop_back()) {
    Defer(checks_.back().first, /*first=*/false);
  }
  while (followed_.size() < trail_.size()) {
    const Concept fact = followed_.emplace_back(trail_[followed_.size()]);
    individuals_[concepts_.NeighbourOf(fact)].facts.push_back(fact);
    Hurry(concepts_.NeighbourOf(fact));
  }
}

void World::Hurry(Neighbour who) {
  if (!std::exchange(individuals_[who].urgent, true)) urgent_.push_back(who);
}

void World::Defer(Neighbour who, bool first) {
  if (std::exchange(individuals_[who].waiting, true) && !first) return;
  first ? waiting_.push_front(who) : waiting_.push_back(who);
}

// Returns false if there was nothing to do.
bool World::Work() {
  const bool urgent = !urgent_.empty();
  std::deque<Neighbour>& queue = urgent ? urgent_ : waiting_;
  if (queue.empty()) {
    if (!keys_hold_) keys_hold_ = ApplyKeys(knowledge_, *this, cancellation_);
    return !keys_hold_;
  }
  const Neighbour who = queue.front();
  queue.pop_front();
  Individual& one = individuals_[who];
  const bool due = std::exchange(urgent ? one.urgent : one.waiting, false);
  if (due && !one.facts.empty() && (!one.unnamed || who == subject_)) Check(who, !urgent);
  return true;
}

// Finds the state of the individual. Returns false if it is dead.
bool World::Enter(Neighbour who, std::span<const Member> refusals) {
  Individual& one = individuals_[who];
  std::vector<Member> members(refusals.begin(), refusals.end());
  for (const Concept fact : one.facts) members.emplace_back(concepts_.Said(fact), fact);
  if (!one.unnamed) members.emplace_back(concepts_.Nominal(who), kTop);
  std::ranges::sort(members);
  std::vector<Concept> concepts;
  one.sources.clear();
  for (const auto& [what, source] : members) {
    if (!concepts.empty() && concepts.back() == what) continue;
    concepts.push_back(what);
    one.sources.push_back(source);
  }
  one.state = search_.FindRun(concepts);
  if (!search_.dead(one.state)) return true;
  std::vector<Concept> clash;
  for (const Concept c : search_.state(one.state).core) {
    clash.push_back(one.sources[std::ranges::lower_bound(concepts, c) - concepts.begin()]);
  }
  trail_.Clash(std::move(clash));
  return false;
}

std::vector<Concept> World::Premises(const Individual& one, Causes causes) const {
  std::vector<Concept> premises;
  for (size_t at = 0; at < one.sources.size(); ++at) {
    if ((causes & CauseAt(at)) != 0) premises.push_back(one.sources[at]);
  }
  return premises;
}

// Also notes whether an earlier individual stands for this one, which then demands only that.
std::vector<World::Demand> World::DemandsOf(Neighbour who) {
  Individual& one = individuals_[who];
  const Demands& demands = search_.state(one.state).demands;
  one.same_as = kParent;
  std::vector<Demand> facts;
  for (const Finding& fact : demands.facts) facts.push_back({fact, fact.what});
  if (demands.nominals.empty()) return facts;
  const Finding first = std::ranges::min(
      demands.nominals, {}, [&](const Finding& name) { return concepts_[name.what].number; });
  const auto demand = [](const Finding& name, Concept fact) {
    return Demand{{fact, name.forced, name.causes}, name.what};
  };
  if (concepts_[first.what].number != who) {
    one.same_as = concepts_.NeighbourOf(first.what);
    return {demand(first, concepts_.There(who, first.what))};
  }
  for (const Finding& name : demands.nominals) {
    facts.push_back(demand(name, concepts_.There(concepts_.NeighbourOf(name.what), first.what)));
  }
  return facts;
}

// Passes all that is said of an individual on to the one that stands for it.
bool World::Forward(Neighbour who) {
  const Individual& one = individuals_[who];
  const Concept same = concepts_.There(who, concepts_.Nominal(one.same_as));
  const auto pass = [&](Concept what, Concept source) {
    return trail_.Imply(concepts_.There(one.same_as, what), {same, source});
  };
  return (one.unnamed || pass(concepts_.Nominal(who), kTop)) &&
         std::ranges::all_of(one.facts,
                             [&](Concept fact) { return pass(concepts_.Said(fact), fact); });
}

// Ends with the individual in order, or in a queue.
void World::Check(Neighbour who, bool may_decide) {
  Individual& one = individuals_[who];
  keys_hold_ = false;
  touched_.push_back(who);
  std::vector<Member> refusals;
  std::vector<Concept> open;
  for (bool again = true; std::exchange(again, false);) {
    cancellation_.ThrowIfCancelled();
    if (!Enter(who, refusals)) return Hurry(who);
    open.clear();
    const size_t refused = refusals.size();
    for (const auto& [demand, because] : DemandsOf(who)) {
      if (trail_.Has(demand.what)) continue;
      if (demand.forced) {
        if (!trail_.Imply(demand.what, Premises(one, demand.causes))) return Hurry(who);
      } else if (trail_.Has(Not(demand.what))) {
        refusals.emplace_back(Not(because), Not(demand.what));
      } else {
        open.push_back(demand.what);
      }
    }
    again = refusals.size() > refused;
    if (again || one.same_as != kParent || !search_.state(one.state).worldly) continue;
    const Search::Audit audit = search_.AuditRun(one.state);
    again = audit.reopened;
    open.insert(open.end(), audit.open.begin(), audit.open.end());
    for (const Concept link : audit.links) {
      if (visitors_.Note(link)) Hurry(concepts_.NeighbourOf(link));
    }
    if (!std::exchange(one.hosts, true)) hosts_.push_back(who);
  }
  one.waiting = false;  // unless it is the host of its own visitors, and they get new rules
  if (one.same_as == kParent && !one.unnamed) Receive(who);
  if (!open.empty()) {
    for (const Concept fact : may_decide ? open : std::vector<Concept>()) {
      if (!trail_.Has(fact) && (!trail_.IsOpen(fact) || !trail_.Decide(fact))) break;
    }
    return Defer(who, /*first=*/true);
  }
  if (one.same_as != kParent) {
    if (!Forward(who)) return Hurry(who);
    if (visitors_.HasNews(who)) Hurry(one.same_as);
  }
  checks_.emplace_back(who, trail_.size());
}

// Has the unnamed elements that are linked to the individual heed its label.
void World::Receive(Neighbour who) {
  const State& state = search_.state(individuals_[who].state);
  if (!visitors_.Instruct(state, [&] { return CertainOf(who); })) return;
  for (const Neighbour host : std::exchange(hosts_, {})) {
    individuals_[host].hosts = false;
    Defer(host, /*first=*/false);
  }
}

Neighbour World::FirstNameOf(Neighbour individual) const {
  while (individuals_.at(individual).same_as != kParent) {
    individual = individuals_.at(individual).same_as;
  }
  return individual;
}

std::vector<Neighbour> World::Existing() const {
  std::vector<Neighbour> all;
  for (const auto& [who, one] : individuals_) {
    if (Exists(who)) all.push_back(who);
  }
  std::ranges::sort(all);
  return all;
}

std::vector<Concept> World::CertainOf(Neighbour individual) const {
  const Individual& one = individuals_.at(individual);
  if (one.same_as != kParent &&
      trail_.IsCertain(concepts_.There(individual, concepts_.Nominal(one.same_as)))) {
    return CertainOf(one.same_as);
  }
  Causes doubtful = 0;
  for (size_t at = 0; at < one.sources.size(); ++at) {
    if (!trail_.IsCertain(one.sources[at])) doubtful |= CauseAt(at);
  }
  const State& state = search_.state(one.state);
  std::vector<Concept> certain;
  for (size_t at = 0; at < state.causes.size(); ++at) {
    if ((state.causes[at] & doubtful) == 0) certain.push_back(state.label[at]);
  }
  std::ranges::sort(certain);
  return certain;
}

std::vector<Role> World::VisitedBy(Neighbour individual) const {
  return visitors_.RolesAt(StateOf(individual));
}

}  // namespace elsat::sroiq
