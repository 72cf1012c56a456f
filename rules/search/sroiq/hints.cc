#include "elsat/rules/search/sroiq/hints.h"

#include <algorithm>
#include <utility>

namespace elsat::sroiq {

void Hints::Touch(StateId id) {
  if (places_.size() < states_.size()) places_.resize(states_.size());
  places_[id.index()].touched = true;
  Enqueue(id);
}

void Hints::Enqueue(StateId id) {
  if (!std::exchange(places_[id.index()].queued, true)) queue_.push_back(id);
}

bool Hints::Check(StateId root, const Cancellation& cancellation) {
  for (const std::deque<Rule>& rules = rules_.Complete(); rules_taken_ < rules.size();) {
    const Rule& rule = rules[rules_taken_++];
    for (const Concept trigger : rule.triggers) {
      if (concepts_.IsHint(trigger)) triggered_[trigger].push_back(&rule);
    }
  }
  reopened_ = false;
  for (Enqueue(root); !queue_.empty(); queue_.pop_front()) {
    cancellation.ThrowIfCancelled();
    const StateId id = queue_.front();
    places_[id.index()].queued = false;
    if (!active_.dead(id) && (id == root || active_.used(id))) Visit(id);
    while (!newly_wanted_.empty()) {
      const Offer offer = offers_[newly_wanted_.back()];
      newly_wanted_.pop_back();
      for (uint32_t at = offer.last_origin; at != kNone; at = origins_[at].previous) {
        Heed(origins_[at], offer.what);
      }
    }
  }
  return !reopened_;
}

void Hints::Visit(StateId id) {
  Place& place = places_[id.index()];
  if (!place.touched && place.fresh.empty()) return;
  Survey(id);
  if (std::exchange(place.touched, false)) {
    Connect(id);
    place.returning.clear();
    place.fresh.clear();
    for (const auto& [what, offer] : place.offers) place.fresh.push_back(offer);
    std::ranges::sort(place.fresh);
  }
  while (!place.fresh.empty()) {
    const OfferId offer = place.fresh.back();
    place.fresh.pop_back();
    if (Holds(offers_[offer].what)) continue;
    TryRules(id, offer);
    Spread(id, offer);
  }
}

void Hints::Survey(StateId id) {
  const State& state = states_[id.index()];
  in_label_.resize(concepts_.size());
  ++visits_;
  links_.clear();
  for (const Concept c : state.label) {
    in_label_[IndexOf(c)] = visits_;
    if (concepts_.Is(Form::kLink, c)) links_.push_back(c);
  }
  named_ = !state.demands.nominals.empty();
  edges_.clear();
  const std::span<const StateId> children = active_.successors(id);
  for (size_t at = 0; at < children.size(); ++at) {
    const State& child = states_[children[at].index()];
    for (const Role gain : child.demands.gains) {
      edges_.push_back({gain, children[at], state.purposes[at], /*gained=*/true});
    }
    for (const Concept c : child.concepts) {
      if (!concepts_.Is(Form::kLink, c) || concepts_.NeighbourOf(c) != kParent) continue;
      edges_.push_back({Inverse(concepts_[c].role), children[at], state.purposes[at]});
    }
  }
  std::ranges::stable_sort(edges_, {}, &Edge::role);
}

// Makes the offers that come of the label itself, and takes those of the successors.
void Hints::Connect(StateId id) {
  for (const StateId child : active_.successors(id)) {
    Place& below = places_[child.index()];
    if (below.touched || !below.fresh.empty()) Enqueue(child);
    if (!below.parents.insert(id).second) continue;
    for (const auto& [what, from] : below.returning) Make(id, what, {.from = from});
  }
  for (const Concept c : states_[id.index()].label) {
    if (concepts_.IsUniversal(c) && concepts_.IsHint(c)) Descend(id, c, kNone);
  }
}

void Hints::Descend(StateId id, Concept universal, OfferId from) {
  std::span<const Concept> pushed;
  for (Role role; const Edge& edge : edges_) {
    if (std::exchange(role, edge.role) != edge.role) pushed = rules_.Pushed(universal, role);
    if (edge.gained && from == kNone) continue;
    for (const Concept what : pushed) {
      if (std::ranges::binary_search(states_[edge.child.index()].concepts, what)) continue;
      Make(edge.child, what, {from, id, edge.minimum});
    }
  }
}

// Offers stay within the tree. What would reach an individual is wanted.
void Hints::Spread(StateId id, OfferId offer) {
  const Concept universal = offers_[offer].what;
  if (!concepts_.IsUniversal(universal)) return;
  if (named_) return Want(offer);
  Descend(id, universal, offer);
  Place& place = places_[id.index()];
  for (const Concept link : links_) {
    for (const Concept what : rules_.Pushed(universal, concepts_[link].role)) {
      if (concepts_.NeighbourOf(link) != kParent) return Want(offer);
      place.returning.emplace_back(what, offer);
      for (const StateId parent : place.parents) Make(parent, what, {.from = offer});
    }
  }
}

bool Hints::Holds(Concept c) const {
  if (IndexOf(c) < in_label_.size() && in_label_[IndexOf(c)] == visits_) return true;
  const auto holds = [&](Concept part) { return in_label_[IndexOf(part)] == visits_; };
  return concepts_.Is(Form::kAnd, c) && std::ranges::all_of(concepts_[c].operands, holds);
}

void Hints::TryRules(StateId id, OfferId offer) {
  const auto rules = triggered_.find(offers_[offer].what);
  if (rules == triggered_.end()) return;
  const auto& offers = places_[id.index()].offers;
  const auto holds = [&](Concept c) { return Holds(c); };
  const auto may_hold = [&](Concept c) { return Holds(c) || offers.contains(c); };
  for (const Rule* const rule : rules->second) {
    if (!std::ranges::all_of(rule->triggers, may_hold) ||
        std::ranges::any_of(rule->alternatives, holds)) {
      continue;
    }
    const bool is_hint = rule->alternatives.size() == 1 && concepts_.IsHint(rule->alternatives[0]);
    for (const Concept trigger : rule->triggers) {
      if (Holds(trigger)) continue;
      const OfferId needed = offers.at(trigger);
      is_hint ? Make(id, rule->alternatives[0], {.from = needed}) : Want(needed);
    }
  }
}

void Hints::Make(StateId at, Concept what, Origin origin) {
  if (origins_.size() == kNone) throw Undecided("the search has followed too many hints");
  Place& place = places_[at.index()];
  const auto [entry, fresh] = place.offers.try_emplace(what, offers_.size());
  if (fresh) {
    offers_.push_back({what});
    place.fresh.push_back(entry->second);
    Enqueue(at);
  }
  Offer& offer = offers_[entry->second];
  if (offer.wanted) return Heed(origin, what);
  origin.previous = std::exchange(offer.last_origin, origins_.size());
  origins_.push_back(origin);
}

void Hints::Want(OfferId offer) {
  if (!std::exchange(offers_[offer].wanted, true)) newly_wanted_.push_back(offer);
}

void Hints::Heed(const Origin& origin, Concept what) {
  if (origin.parent) wanted_.emplace(origin.minimum, what);
  if (origin.from != kNone) return Want(origin.from);
  active_.Reopen(origin.parent);
  reopened_ = true;
}

}  // namespace elsat::sroiq
