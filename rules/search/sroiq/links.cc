#include "elsat/rules/search/sroiq/links.h"

#include <algorithm>

#include "elsat/base/rows.h"

namespace elsat::sroiq {
namespace {

void Tidy(std::vector<Finding>& findings) {
  std::ranges::sort(findings, {},
                    [](const Finding& one) { return std::pair(one.what, !one.forced); });
  findings.erase(std::ranges::unique(findings, {}, &Finding::what).begin(), findings.end());
}

}  // namespace

void Links::Split(Demands& demands) {
  for (auto* const list : {&universals_, &links_, &denied_links_, &refused_}) list->clear();
  name_ = kTop;
  for (const Concept c : labeller_.label()) {
    const Form form = concepts_.form(c);
    if (form < Form::kNominal || form == Form::kAnd) continue;
    const auto found = [&](Concept what) {
      return Finding{what, labeller_.IsForced(c), labeller_.CausesOf(c)};
    };
    if (concepts_.IsUniversal(c)) universals_.push_back(c);
    if (form == Form::kLink) (IsNegated(c) ? denied_links_ : links_).push_back(c);
    if (form == Form::kAt) demands.facts.push_back(found(c));
    if (form == Form::kThere && IsNegated(c)) refused_.push_back(concepts_[c].filler());
    if (IsNegated(c)) continue;
    if (form == Form::kThere) demands.of_parent.push_back(found(concepts_[c].filler()));
    if (form != Form::kNominal) continue;
    demands.nominals.push_back(found(c));
    if (name_ == kTop || concepts_[c].number < concepts_[name_].number) name_ = c;
  }
  std::ranges::sort(refused_);
}

void Links::Require(std::initializer_list<Concept> triggers, Concept result) {
  if (labeller_.Has(result)) return;
  labeller_.Learn({triggers, {result}});
  broken_ = true;
}

// A demand stays out of the label, unless that has something against it.
void Links::Send(Neighbour to, Concept what, Concept link, Concept other, Demands& demands) {
  const Form form = concepts_.form(what);
  const bool local = to == kSelf || form == Form::kConstant || form == Form::kAt;
  const Concept demand = to == kParent ? what : concepts_.There(to, what);
  if (local ||
      (to == kParent ? std::ranges::binary_search(refused_, what) : labeller_.Has(Not(demand)))) {
    return Require({link, other}, concepts_.There(to, what));
  }
  (to == kParent ? demands.of_parent : demands.facts)
      .push_back({demand, labeller_.IsForced(link) && labeller_.IsForced(other),
                  labeller_.CausesOf(link) | labeller_.CausesOf(other)});
}

void Links::Follow(Concept link, const State& state, Demands& demands) {
  const Neighbour to = concepts_.NeighbourOf(link);
  const Role role = concepts_[link].role;
  for (const Concept denied : denied_links_) {
    if (concepts_[denied].number == to && roles_.Implies(role, concepts_[denied].role)) {
      Require({link}, Not(denied));
    }
  }
  for (const Concept universal : universals_) {
    for (const Concept pushed : knowledge_.rules().Pushed(universal, role)) {
      Send(to, pushed, link, universal, demands);
    }
  }
  if (to == kSelf || (to == kParent && std::ranges::binary_search(state.concepts, link))) return;
  if (to == kParent) {
    demands.gains.push_back(Inverse(role));
  } else if (name_ != kTop) {  // a link between individuals is seen from both of its ends
    const Concept other = concepts_.Nominal(to);
    if (labeller_.Has(other)) Require({link, other}, concepts_.Link(kSelf, role));
    return Send(to, concepts_.Link(concepts_.NeighbourOf(name_), Inverse(role)), link, name_,
                demands);
  } else {
    Send(to, concepts_.Nominal(to), link, kTop, demands);
  }
  for (const Concept mark : knowledge_.rules().DomainMarks(Inverse(role))) {
    Send(to, mark, link, kTop, demands);
  }
}

// Links by disjoint roles lead to different elements. An individual sees for itself if two of its
// neighbours are one, since it is then linked to the first of them by both roles.
void Links::KeepRolesApart(bool named) {
  std::erase_if(links_, [&](Concept c) { return !knowledge_.IsSeparated(concepts_[c].role); });
  std::ranges::sort(links_, {}, [&](Concept c) { return concepts_[c].number; });
  for (size_t i = 0; i < links_.size(); ++i) {
    const Neighbour one = concepts_.NeighbourOf(links_[i]);
    for (size_t j = i; j < links_.size(); ++j) {
      const Neighbour other = concepts_.NeighbourOf(links_[j]);
      if (one != other && (named || one == kSelf)) break;
      if (other == kSelf && one != other) continue;
      if (!knowledge_.AreDisjoint(concepts_[links_[i]].role, concepts_[links_[j]].role)) continue;
      Require({links_[i], links_[j]}, one == other ? kBottom : concepts_.Same(one, other, false));
    }
  }
}

bool Links::Read(const State& state, Demands& demands) {
  demands = {};
  broken_ = false;
  Split(demands);
  if (!state.is_root && name_ != kTop) {  // nobody will take this for a successor
    demands = {.nominals = std::move(demands.nominals)};
  } else {
    for (const Concept link : links_) Follow(link, state, demands);
    KeepRolesApart(name_ != kTop);
  }
  for (auto* const list : {&demands.of_parent, &demands.facts, &demands.nominals}) Tidy(*list);
  SortUnique(demands.gains);
  return !broken_;
}

}  // namespace elsat::sroiq
