#include "elsat/rules/search/sroiq/expansion.h"

#include <algorithm>
#include <map>
#include <utility>

#include "elsat/base/rows.h"

namespace elsat::sroiq {

Expansion::Expansion(Search& search, State& parent)
    : search_(search),
      knowledge_(search.knowledge()),
      concepts_(knowledge_.concepts()),
      roles_(knowledge_.roles()),
      parent_(parent) {
  for (const Concept c : parent.label) {
    const Form form = concepts_.form(c);
    if (form < Form::kSome || form > Form::kLink) continue;
    const Node& node = concepts_[c];
    if (node.role && knowledge_.rules().IsData(node.role)) continue;
    if (concepts_.IsUniversal(c)) label_.universals.push_back(c);
    if (concepts_.IsNot(Form::kMany, c)) slack_.push_back(c);
    if (concepts_.Is(Form::kLink, c)) label_.links.push_back(c);
    const auto is_link = [&] { return IsIndividual(concepts_.IndividualIn(node.filler())); };
    if (concepts_.Is(Form::kMany, c) || (concepts_.Is(Form::kSome, c) && !is_link())) {
      label_.minimums.push_back(c);
    }
  }
  std::erase_if(slack_, [&](Concept limit) {
    uint64_t total = 0;
    for (const auto* const list : {&label_.minimums, &label_.links}) {
      for (const Concept c : *list) {
        if (!roles_.Implies(concepts_[c].role, concepts_[limit].role)) continue;
        total += list == &label_.links ? 1 : concepts_[c].least();
      }
    }
    if (total >= concepts_[limit].least()) Watch(limit);
    return total >= concepts_[limit].least();
  });
}

void Expansion::Watch(Concept limit) {
  const Node& node = concepts_[limit];
  for (uint32_t at = 0; at < label_.minimums.size(); ++at) {
    const Node& minimum = concepts_[label_.minimums[at]];
    if ((node.filler() == kTop || node.filler() == minimum.filler()) &&
        roles_.Implies(minimum.role, node.role)) {
      counts_.exclusions.push_back({{at}, {static_cast<uint32_t>(label_.limits.size())}});
      reasons_.emplace_back();
    }
  }
  label_.limits.push_back(limit);
}

std::optional<std::vector<StateId>> Expansion::Run() {
  const auto has = [&](Concept c) { return search_.ParentHas(c); };
  while (true) {
    const Census census(knowledge_, label_, has, suspects_);
    for (const Rule& rule : census.broken()) search_.Learn(rule);
    if (!census.broken().empty()) return std::nullopt;
    census.Subtract(counts_);
    const Plan plan = MakePlan(counts_, search_.cancellation());
    if (!plan.feasible()) {
      search_.Learn(Explain(plan, census));
      return std::nullopt;
    }
    std::vector<StateId> chosen;
    for (const Batch& batch : plan.batches) chosen.push_back(Settle(batch));
    if (learned_) return std::nullopt;
    if (std::ranges::count(chosen, StateId()) > 0) continue;
    parent_.purposes.clear();
    for (const Batch& batch : plan.batches) parent_.purposes.push_back(PurposeOf(batch));
    return chosen;
  }
}

Rule Expansion::Explain(const Plan& plan, const Census& census) const {
  Reason all;
  Exclusion involved;
  const auto append = [](auto& list, const auto& more) {
    list.insert(list.end(), more.begin(), more.end());
    SortUnique(list);
  };
  for (const size_t at : plan.blamed) {
    append(involved.serves, counts_.exclusions[at].serves);
    append(involved.avoids, counts_.exclusions[at].avoids);
    append(all.rule.triggers, reasons_[at].rule.triggers);
    append(all.rule.alternatives, reasons_[at].rule.alternatives);
    append(all.suspects, reasons_[at].suspects);
  }
  return census.Complete(std::move(all.rule), involved, all.suspects);
}

std::span<const Expansion::Need> Expansion::PushedBy(Role role) {
  for (const auto& [known, needs] : pushed_) {
    if (known == role) return needs;
  }
  std::vector<Need>& needs = pushed_.emplace_back(role, std::vector<Need>()).second;
  for (const Concept universal : label_.universals) {
    for (const Concept what : knowledge_.rules().Pushed(universal, role)) {
      needs.push_back({.what = what, .universal = universal});
    }
  }
  return needs;
}

std::vector<Expansion::Need> Expansion::NeedsOf(const Batch& batch) {
  std::vector<Need> needs;
  for (const uint32_t one : batch.serves) {
    const Node& minimum = concepts_[label_.minimums[one]];
    const size_t first = needs.size();
    needs.push_back({minimum.filler()});
    needs.push_back({concepts_.Link(kParent, Inverse(minimum.role))});
    for (const Need& need : PushedBy(minimum.role)) {
      if (search_.hints().IsDue(need.what, PurposeOf(batch))) needs.push_back(need);
    }
    for (uint32_t at = 0; at < label_.limits.size(); ++at) {
      const Node& limit = concepts_[label_.limits[at]];
      if (roles_.Implies(minimum.role, limit.role) &&
          !std::ranges::binary_search(batch.counted, at)) {
        needs.push_back({Not(limit.filler()), at});
      }
    }
    for (Need& need : std::span(needs).subspan(first)) need.minimum = one;
  }
  return needs;
}

// A successor may have a further role if it takes what comes with that. Returns false if that puts
// it under a limit that the plan did not heed.
bool Expansion::Allow(Role gain, const Batch& batch, std::vector<Need>& needs) {
  if (std::ranges::count(parent_.gained, gain) == 0) parent_.gained.push_back(gain);
  const auto is_over = [&](Concept limit) { return roles_.Implies(gain, concepts_[limit].role); };
  if (const auto reached = std::ranges::find_if(slack_, is_over); reached != slack_.end()) {
    Watch(*reached);
    slack_.erase(reached);
    return false;
  }
  const Concept without = Not(concepts_.Link(kParent, Inverse(gain)));
  for (Need need : PushedBy(gain)) {
    need.what = concepts_.Or({without, need.what});
    needs.push_back(need);
  }
  for (uint32_t at = 0; at < label_.limits.size(); ++at) {
    if (!is_over(label_.limits[at]) || std::ranges::binary_search(batch.counted, at)) continue;
    needs.push_back({concepts_.Or({without, Not(concepts_[label_.limits[at]].filler())}), at});
  }
  return true;
}

// Finds a state for the batch whose demands are met, or else why there is none.
StateId Expansion::Settle(const Batch& batch) {
  std::vector<Need> needs = NeedsOf(batch);
  for (StateId last;;) {
    // Of several reasons for one concept, that without a limit is the most useful.
    std::ranges::sort(needs, {}, [](const Need& need) {
      return std::tuple(need.what, need.limit + 1, need.universal, need.minimum);
    });
    needs.erase(std::ranges::unique(needs, {}, &Need::what).begin(), needs.end());
    std::vector<Concept> concepts;
    concepts.reserve(needs.size());
    for (const Need& need : needs) concepts.push_back(need.what);
    const StateId id = search_.Find(std::move(concepts), parent_.depth + 1);
    if (std::exchange(last, id) == id) return id;
    const State& child = search_.state(id);
    if (search_.dead(id)) {
      const auto in_core = [&](size_t at) {
        return std::ranges::binary_search(child.core, child.concepts[at]);
      };
      Exclude(batch, needs, in_core, kBottom);
      return {};
    }
    if (!Refuse(child, batch, needs)) return {};
    for (const Role gain : child.demands.gains) {
      if (!Allow(gain, batch, needs)) return {};
    }
    if (needs.size() == child.concepts.size()) return id;
  }
}

// Adds a need against each demand that is not met. Returns false if one cannot be avoided.
bool Expansion::Refuse(const State& child, const Batch& batch, std::vector<Need>& needs) {
  std::vector<Need> refusals;
  for (const Finding& nominal : child.demands.nominals) {
    const Neighbour who = concepts_.NeighbourOf(nominal.what);
    refusals.push_back({.what = Not(nominal.what), .suspect = who == kParent ? kSelf : who});
    suspects_.push_back(refusals.back().suspect);
  }
  std::map<Causes, std::vector<Concept>> unavoidable;
  for (const Finding& fact : child.demands.facts) {
    if (!search_.world().Has(Not(fact.what)) || search_.ParentHas(fact.what)) continue;
    if (fact.forced) unavoidable[fact.causes].push_back(fact.what);
    refusals.push_back({.what = Not(fact.what), .refused = fact.what});
  }
  for (const Finding& demand : child.demands.of_parent) {
    if (search_.ParentHas(demand.what)) continue;
    if (demand.forced) {
      unavoidable[demand.causes];
    } else {
      refusals.push_back(
          {.what = Not(concepts_.There(kParent, demand.what)), .refused = demand.what});
    }
  }
  if (unavoidable.empty()) {
    needs.insert(needs.end(), refusals.begin(), refusals.end());
    return true;
  }
  // What this label happens to have already, the next may lack.
  for (const Finding& demand : child.demands.of_parent) {
    const auto group = demand.forced ? unavoidable.find(demand.causes) : unavoidable.end();
    if (group != unavoidable.end()) group->second.push_back(demand.what);
  }
  for (const auto& group : unavoidable) {
    const auto is_cause = [&](size_t at) { return (group.first & CauseAt(at)) != 0; };
    Exclude(batch, needs, is_cause, concepts_.Bundle(group.second));
  }
  return false;
}

// The needs that are involved cannot all hold, unless the parent has that concept.
void Expansion::Exclude(const Batch& batch, std::span<const Need> needs,
                        absl::FunctionRef<bool(size_t)> involved, Concept unless) {
  Exclusion exclusion;
  Reason reason{{{}, {unless}}};
  for (size_t at = 0; at < needs.size(); ++at) {
    if (!involved(at)) continue;
    const Need& need = needs[at];
    if (need.minimum != kNone) exclusion.serves.push_back(need.minimum);
    if (need.limit != kNone) exclusion.avoids.push_back(need.limit);
    if (need.universal != kTop) reason.rule.triggers.push_back(need.universal);
    if (need.refused != kBottom) reason.rule.alternatives.push_back(need.refused);
    if (need.suspect != kNone) reason.suspects.push_back(need.suspect);
  }
  if (exclusion.serves.empty()) exclusion.serves.push_back(batch.serves[0]);
  SortUnique(exclusion.serves);
  SortUnique(exclusion.avoids);
  if (exclusion.serves.size() == 1 && exclusion.avoids.empty() && reason.suspects.empty()) {
    reason.rule.triggers.push_back(label_.minimums[exclusion.serves[0]]);
    search_.Learn(std::move(reason.rule));
    learned_ = true;
    return;
  }
  counts_.exclusions.push_back(std::move(exclusion));
  reasons_.push_back(std::move(reason));
}

}  // namespace elsat::sroiq
