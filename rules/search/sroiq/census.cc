#include "elsat/rules/search/sroiq/census.h"

#include <algorithm>
#include <map>
#include <utility>

namespace elsat::sroiq {

Census::Census(Knowledge& knowledge, const Restrictions& label,
               absl::FunctionRef<bool(Concept)> has, std::span<const Neighbour> suspects)
    : concepts_(knowledge.concepts()), roles_(knowledge.roles()), label_(label), has_(has) {
  if (label.limits.empty() && suspects.empty()) return;
  std::map<Neighbour, Member> all;
  for (const Concept link : label.links) all[concepts_.NeighbourOf(link)].links.push_back(link);
  for (const Neighbour suspect : suspects) all[suspect];
  for (auto& [who, member] : all) {
    member.who = who;
    const auto occupies = std::bind_front(&Census::Occupies, this, std::cref(member));
    if (std::ranges::any_of(label.limits, occupies) || std::ranges::count(suspects, who) > 0) {
      Enter(std::move(member));
    }
  }
  for (const Concept limit : broken_.empty() ? label.limits : std::vector<Concept>()) {
    CheckLimit(limit);
  }
}

// Of several names for one neighbour, the first is counted, and has the links of all.
void Census::Enter(Member member) {
  // Further members are then too many for a limit, and are made one with the first few.
  for (Member& earlier : std::span(members_).first(std::min(members_.size(), kMaxApart))) {
    const Concept same = concepts_.Same(earlier.who, member.who);
    if (!has_(same)) continue;
    earlier.aliases.push_back(member.who);
    for (const Concept link : member.links) {
      const Concept copy = concepts_.Link(earlier.who, concepts_[link].role);
      if (!has_(copy)) broken_.push_back({{same, link}, {copy}});
    }
    return;
  }
  members_.push_back(std::move(member));
}

// The link that puts the member under the role of the restriction, or kBottom.
Concept Census::LinkBy(const Member& member, Concept restriction) const {
  for (const Concept link : member.links) {
    if (roles_.Implies(concepts_[link].role, concepts_[restriction].role)) return link;
  }
  return kBottom;
}

bool Census::Occupies(const Member& member, Concept limit) const {
  return LinkBy(member, limit) != kBottom &&
         !has_(concepts_.There(member.who, Not(concepts_[limit].filler())));
}

bool Census::Serves(const Member& member, Concept minimum) const {
  return LinkBy(member, minimum) != kBottom &&
         has_(concepts_.There(member.who, concepts_[minimum].filler()));
}

// Those that serve it and are known to differ. `splits` gets a rule for each doubt about that.
std::vector<const Census::Member*> Census::Servers(Concept minimum,
                                                   std::vector<Rule>* splits) const {
  std::vector<const Member*> servers;
  for (const Member& member : members_) {
    if (servers.size() == concepts_[minimum].least()) break;
    if (!Serves(member, minimum)) continue;
    const auto doubtful = std::ranges::find_if(servers, [&](const Member* other) {
      return !has_(concepts_.Same(other->who, member.who, false));
    });
    if (doubtful == servers.end()) {
      servers.push_back(&member);
    } else if (splits != nullptr) {
      const Member& other = **doubtful;
      splits->push_back(
          {{minimum, LinkBy(member, minimum), LinkBy(other, minimum)},
           {concepts_.Same(other.who, member.who, false), concepts_.Same(other.who, member.who)}});
    }
  }
  return servers;
}

// Adds to the rule that these take so much room, unless one is outside the filler or two are one.
void Census::Crowd(Concept limit, std::span<const Member* const> occupants, Rule& rule) const {
  if (occupants.size() > kMaxApart) {
    throw Undecided("a cardinality would have to tell more than " + std::to_string(kMaxApart) +
                    " individuals apart");
  }
  rule.triggers.push_back(limit);
  for (size_t at = 0; at < occupants.size(); ++at) {
    const Neighbour who = occupants[at]->who;
    rule.triggers.push_back(LinkBy(*occupants[at], limit));
    rule.alternatives.push_back(concepts_.There(who, Not(concepts_[limit].filler())));
    for (const Member* const other : occupants.first(at)) {
      rule.alternatives.push_back(concepts_.Same(other->who, who));
    }
  }
}

void Census::CheckLimit(Concept limit) {
  std::vector<const Member*> occupants;
  for (const Member& member : members_) {
    if (!Occupies(member, limit)) continue;
    occupants.push_back(&member);
    if (occupants.size() < concepts_[limit].least()) continue;
    Crowd(limit, occupants, broken_.emplace_back());
    occupants.pop_back();
  }
}

void Census::Subtract(Counts& counts) const {
  counts.wanted.clear();
  counts.room.clear();
  for (const Concept minimum : label_.minimums) {
    counts.wanted.push_back(concepts_[minimum].least() - Servers(minimum, nullptr).size());
  }
  for (const Concept limit : label_.limits) {
    const auto occupies = [&](const Member& member) { return Occupies(member, limit); };
    counts.room.push_back(concepts_[limit].least() - 1 - std::ranges::count_if(members_, occupies));
  }
}

Rule Census::Complete(Rule rule, const Exclusion& involved,
                      std::span<const Neighbour> suspects) const {
  std::vector<Rule> splits;
  for (const uint32_t one : involved.serves) Servers(label_.minimums[one], &splits);
  if (!splits.empty()) return splits[0];
  std::vector<bool> matters(members_.size());
  for (const uint32_t one : involved.avoids) {
    std::vector<const Member*> occupants;
    for (size_t at = 0; at < members_.size(); ++at) {
      if (!Occupies(members_[at], label_.limits[one])) continue;
      occupants.push_back(&members_[at]);
      matters[at] = true;
    }
    Crowd(label_.limits[one], occupants, rule);
  }
  for (size_t at = 0; at < members_.size(); ++at) {
    const Member& member = members_[at];
    bool suspected = std::ranges::binary_search(suspects, member.who);
    for (const Neighbour alias : member.aliases) {
      if (!std::ranges::binary_search(suspects, alias)) continue;
      rule.triggers.push_back(concepts_.Same(member.who, alias));
      suspected = true;
    }
    for (const uint32_t one :
         matters[at] || suspected ? involved.serves : std::vector<uint32_t>()) {
      const Node& minimum = concepts_[label_.minimums[one]];
      if (Serves(member, label_.minimums[one])) continue;
      rule.alternatives.push_back(
          concepts_.Bundle({concepts_.Link(member.who, minimum.role),
                            concepts_.There(member.who, minimum.filler())}));
    }
  }
  for (const uint32_t one : involved.serves) rule.triggers.push_back(label_.minimums[one]);
  return rule;
}

}  // namespace elsat::sroiq
