#include "elsat/rules/search/shif/search/neighbours.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/base/partition.h"

namespace elsat::shif {

void Successor::Tidy() {
  std::ranges::sort(needs);
  needs.erase(std::ranges::unique(needs, {}, &Need::what).begin(), needs.end());
}

Neighbours::Parts Neighbours::Split(std::span<const Concept> label) const {
  Parts parts;
  for (const Concept c : label) {
    const Form form = concepts_.form(c);
    if (form == Form::kSome) (IsNegated(c) ? parts.universals : parts.existentials).push_back(c);
    if (form <= Form::kSome || IsNegated(c)) continue;
    if (form == Form::kAtMostOne) parts.limits.push_back(c);
    if (form == Form::kLink) parts.links.push_back(c);
    if (form == Form::kAt) parts.facts.push_back(c);
  }
  return parts;
}

// For an existential restriction or a link.
std::vector<Neighbours::Limit> Neighbours::LimitsOn(Concept restriction, const Parts& parts) const {
  std::vector<Limit> limits;
  for (const Role role : concepts_[restriction].roles) {
    for (const Role super : roles_.Supers(role)) {
      if (knowledge_.IsFunctional(super)) limits.emplace_back(super, kTop);
    }
    for (const Concept limit : parts.limits) {
      const Role super = concepts_[limit].role();
      if (roles_.Implies(role, super)) limits.emplace_back(super, limit);
    }
  }
  return limits;
}

//  ∀s.C    r ⊑ s          ∀s.C    r ⊑ t ⊑ s    t transitive
//  ─────────────          ─────────────────────────────────     at each neighbour by r
//        C                              ∀t.C
template <typename Send>
void Neighbours::Push(Concept universal, Role role, Send send) {
  const Node& node = concepts_[universal];
  if (!roles_.Implies(role, node.role())) return;
  send(Not(node.filler()));
  for (const Role transitive : roles_.TransitiveSupers(role)) {
    if (roles_.Implies(transitive, node.role())) {
      send(concepts_.All(transitive, Not(node.filler())));
    }
  }
}

bool Neighbours::AddRules(Labeller& labeller) {
  Parts parts = Split(labeller.label());
  bool broken = false;
  has_domains_.resize(concepts_.size());
  for (const auto* const restrictions : {&parts.existentials, &parts.links}) {
    for (const Concept c : *restrictions) {
      if (has_domains_[IndexOf(c)]) continue;
      has_domains_[IndexOf(c)] = true;
      for (const Role role : concepts_[c].roles) {
        for (const Role super : roles_.Supers(role)) {
          const Concept mark = knowledge_.DomainMark(super);
          if (mark != kTop) labeller.Add({{c}, {mark}});
          broken |= !labeller.Has(mark);
        }
      }
    }
  }
  const auto require = [&](std::initializer_list<Concept> triggers, Concept result) {
    if (labeller.Has(result)) return;
    labeller.Add({triggers, {result}});
    broken = true;
  };
  RequireOfLinks(parts, require);
  RequireOfFacts(std::move(parts.facts), require);
  return broken;
}

void Neighbours::RequireOfLinks(const Parts& parts, Require require) {
  absl::flat_hash_map<Role, Concept> only_link;
  for (const Concept link : parts.links) {
    const Neighbour to = concepts_[link].number;
    const Role role = concepts_[link].role();
    for (const Concept universal : parts.universals) {
      Push(universal, role, [&](Concept c) { require({link, universal}, concepts_.There(to, c)); });
    }
    // Two individuals by one functional role are the same.
    for (const auto& [super, limit] : LimitsOn(link, parts)) {
      const Concept first = only_link.try_emplace(super, link).first->second;
      const Neighbour other = concepts_[first].number;
      if (other != to) require({link, first, limit}, concepts_.There(other, concepts_.Nominal(to)));
    }
  }
  if (only_link.empty()) return;
  // And an existential restriction under that role can only mean this neighbour.
  for (const Concept some : parts.existentials) {
    for (const auto& [super, limit] : LimitsOn(some, parts)) {
      const auto found = only_link.find(super);
      if (found == only_link.end()) continue;
      const Concept link = found->second;
      const Neighbour to = concepts_[link].number;
      require({link, some, limit}, concepts_.There(to, concepts_[some].filler()));
      for (const Role role : concepts_[some].roles) {
        require({link, some, limit}, concepts_.Link(to, role));
      }
    }
  }
}

// A link is seen from both of its ends, and equal individuals share their facts.
void Neighbours::RequireOfFacts(std::vector<Concept> facts, Require require) {
  for (const Successor& one : Individuals(std::move(facts))) {
    for (const Successor::Need& fact : one.needs) {
      const Node& said = concepts_[fact.what];
      if (concepts_.Is(Form::kLink, fact.what)) {
        const Concept back = concepts_.Link(one.individual, Inverse(said.role()));
        require({fact.source}, concepts_.At(said.number, back));
      } else if (concepts_.Is(Form::kNominal, fact.what) && said.number != one.individual) {
        for (const Successor::Need& shared : one.needs) {
          require({fact.source, shared.source}, concepts_.At(said.number, shared.what));
        }
      }
    }
  }
}

std::vector<Successor> Neighbours::Individuals(std::vector<Concept> facts) const {
  std::ranges::sort(facts, {}, [&](Concept fact) {
    return std::pair(concepts_[fact].number, concepts_[fact].filler());
  });
  std::vector<Successor> individuals;
  for (const Concept fact : facts) {
    const Node& node = concepts_[fact];
    if (individuals.empty() || individuals.back().individual != node.number) {
      individuals.push_back({.individual = node.number});
    }
    individuals.back().needs.push_back({node.filler(), fact});
  }
  return individuals;
}

// Sorts existential restrictions and links by the neighbour that they must share.
std::vector<std::vector<Concept>> Neighbours::Group(std::span<const Concept> restrictions,
                                                    const Parts& parts,
                                                    std::vector<Concept>& used_limits) const {
  Partition shared(restrictions.size());
  absl::flat_hash_map<Role, size_t> first;
  for (size_t at = 0; at < restrictions.size(); ++at) {
    for (const auto& [super, limit] : LimitsOn(restrictions[at], parts)) {
      if (shared.Unite(first.try_emplace(super, at).first->second, at))
        used_limits.push_back(limit);
    }
  }
  std::vector<std::vector<Concept>> groups(restrictions.size());
  for (size_t at = 0; at < restrictions.size(); ++at) {
    groups[shared.Find(at)].push_back(restrictions[at]);
  }
  std::erase_if(groups, [](const std::vector<Concept>& group) { return group.empty(); });
  return groups;
}

std::vector<Successor> Neighbours::SuccessorsOf(std::span<const Concept> label) {
  Parts parts = Split(label);
  if (!parts.facts.empty()) return Individuals(std::move(parts.facts));
  // One that has gained a role takes the place of what it was before.
  std::vector<Concept> restrictions = parts.existentials;
  for (const Concept wide : parts.existentials) {
    const Node& node = concepts_[wide];
    if (node.roles.size() == 1) continue;
    std::erase_if(restrictions, [&](Concept c) {
      return c != wide && concepts_[c].filler() == node.filler() &&
             std::ranges::includes(node.roles, concepts_[c].roles);
    });
  }
  restrictions.insert(restrictions.end(), parts.links.begin(), parts.links.end());
  std::vector<Successor> successors;
  std::vector<Concept> used_limits;
  for (std::vector<Concept>& group : Group(restrictions, parts, used_limits)) {
    if (concepts_.form(group.back()) == Form::kLink) continue;
    Successor& successor = successors.emplace_back(Successor{.members = std::move(group)});
    for (const Concept some : successor.members) {
      successor.needs.push_back({concepts_[some].filler(), some});
      for (const Role role : concepts_[some].roles) {
        successor.needs.push_back({concepts_.Link(kParent, Inverse(role)), some});
        for (const Concept all : parts.universals) {
          Push(all, role, [&](Concept c) { successor.needs.push_back({c, some, all}); });
        }
      }
    }
    successor.Tidy();
  }
  return successors;
}

std::vector<Concept> Neighbours::Tie(std::vector<Concept> some, const Successor& successor,
                                     std::span<const Concept> label) {
  if (some.size() < 2) return some;
  const Parts parts = Split(label);
  std::vector<Concept> limits;
  if (Group(some, parts, limits).size() > 1) {
    some = successor.members;
    Group(some, parts, limits);
  }
  some.insert(some.end(), limits.begin(), limits.end());
  return some;
}

}  // namespace elsat::shif
