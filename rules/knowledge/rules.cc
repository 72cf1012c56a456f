#include "elsat/rules/knowledge/rules.h"

#include <algorithm>
#include <utility>

namespace elsat::sroiq {

Rules::Rules(Concepts& concepts, RoleHierarchy& roles, RolePaths& paths, Values* values)
    : concepts_(concepts),
      roles_(roles),
      paths_(paths),
      values_(values),
      top_(values != nullptr ? roles.Of(kTopObjectProperty) : Role()) {}

void Rules::Include(Concept sub, Concept super, AxiomId axiom) {
  if (sub == super || sub == kBottom || super == kTop) return;
  if (concepts_.Is(Form::kName, sub)) return rules_.push_back({{sub}, {super}, axiom});
  // A union that cannot be recognised as a whole may have operands that can.
  for (const Concept complement : concepts_.Conjuncts(Not(sub))) {
    Rule rule{.axiom = axiom};
    Absorb(Not(complement), rule);
    if (!rule.triggers.empty()) {
      if (super != kBottom) rule.alternatives.push_back(super);
      rules_.push_back(std::move(rule));
      continue;
    }
    // Nothing on the left can be waited for, so try what the right side excludes.
    for (const Concept conjunct : concepts_.Conjuncts(super)) {
      Rule extended = rule;
      Absorb(Not(conjunct), extended);
      rules_.push_back(std::move(extended));
    }
  }
}

// Makes the rule depend on the condition: by triggers, or else by the alternative that it fails.
void Rules::Absorb(Concept condition, Rule& rule) {
  for (const Concept conjunct : concepts_.Conjuncts(condition)) {
    if (conjunct == kTop) continue;
    const Recognition recognition = concepts_.recognition(conjunct);
    if (recognition != Recognition::kNone) rule.triggers.push_back(Recognise(conjunct));
    if (recognition != Recognition::kExact) rule.alternatives.push_back(Not(conjunct));
  }
}

Concept Rules::Recognise(Concept c) {
  if (concepts_.recognition(c) == Recognition::kNone) return kTop;
  const Node& node = concepts_[c];
  if (node.form <= Form::kNominal || node.form == Form::kLink) return c;
  if (node.form == Form::kMany) return Recognise(concepts_.Some(node.role, node.filler()));
  if (const auto known = marks_.find(c); known != marks_.end()) return known->second;
  const std::vector<Concept> parts = RecogniseParts(c);
  if (node.form == Form::kSome && parts[0] == kTop) return HasNeighbour(node.role);
  const Concept mark = marks_[c] = concepts_.NewHint();
  if (node.form == Form::kSome) {
    const Concept back = Not(Some(Inverse(node.role), Not(mark)));
    rules_.push_back({parts, {back}});
  } else if (IsNegated(c)) {
    for (const Concept part : parts) rules_.push_back({{part}, {mark}});
  } else {
    rules_.push_back({parts, {mark}});
  }
  return mark;
}

std::vector<Concept> Rules::RecogniseParts(Concept c) {
  std::vector<Concept> parts;
  for (const Concept operand : concepts_[c].operands) {
    parts.push_back(Recognise(IsNegated(c) ? Not(operand) : operand));
  }
  return parts;
}

absl::flat_hash_map<Concept, Rules::Meaning> Rules::Meanings() {
  absl::flat_hash_map<Concept, Meaning> meanings;
  for (const auto& [c, mark] : marks_) {
    meanings[mark] = {concepts_[c].role, RecogniseParts(c), IsNegated(c)};
  }
  for (const auto* const marks : {&edge_marks_, &neighbour_marks_}) {
    for (const auto& [role, mark] : *marks) meanings[mark] = {role};
  }
  return meanings;
}

Concept Rules::HasEdge(Role role) {
  if (top_ && roles_.IsUniversal(role)) return kTop;
  const auto [entry, fresh] = edge_marks_.try_emplace(role);
  if (!fresh) return entry->second;
  domain_marks_.clear();
  explicated_ = 0;  // what has such an edge must now get the mark
  return entry->second = concepts_.NewMark();
}

// Where a chain can begin with another role, the end of the path sends the mark back along it.
Concept Rules::HasNeighbour(Role role) {
  if (paths_.FirstLetters(role).size() == 1) return HasEdge(role);
  if (const auto known = neighbour_marks_.find(role); known != neighbour_marks_.end()) {
    return known->second;
  }
  const Concept mark = neighbour_marks_[role] = concepts_.NewHint();
  const Concept back = Not(Some(Inverse(role), Not(mark)));
  for (const Role last : paths_.FirstLetters(Inverse(role))) {
    const Concept end = HasEdge(last);
    rules_.push_back({{end}, {back}});
  }
  const Concept start = HasEdge(role);
  rules_.push_back({{start}, {mark}});
  return mark;
}

std::span<const Concept> Rules::DomainMarks(Role role) {
  const auto [entry, fresh] = domain_marks_.try_emplace(role);
  for (const Role super : fresh ? roles_.Supers(role) : std::span<const Role>()) {
    const auto mark = edge_marks_.find(super);
    if (mark != edge_marks_.end()) entry->second.push_back(mark->second);
  }
  return entry->second;
}

// ∃U.C holds exactly if one made-up individual is in C, since any element of C puts it there.
Concept Rules::Somewhere(Concept c) {
  if (concepts_.form(c) == Form::kConstant || concepts_.form(c) == Form::kAt) return c;
  if (const auto known = somewhere_.find(c); known != somewhere_.end()) return known->second;
  const Neighbour named = concepts_.IndividualIn(c);
  if (IsIndividual(named)) return concepts_.There(named, c);
  const Concept fact = somewhere_[c] = concepts_.There(concepts_.NewIndividual(), c);
  Include(c, fact);
  ++generation_;
  return fact;
}

Concept Rules::Some(Role role, Concept filler) {
  if (top_ && roles_.IsUniversal(role)) return Somewhere(filler);
  const Concept some = concepts_.Some(role, filler);
  if (!top_ || roles_.IsSimple(role) || some == kBottom) return some;
  const auto [entry, fresh] = passes_top_.try_emplace(role);
  if (fresh) entry->second = paths_.MayPassTop(role);
  if (entry->second) SpreadOverTop(Not(some));
  return some;
}

// A step by the top property follows no edge, so rules take it, for all that the path can become.
void Rules::SpreadOverTop(Concept universal) {
  for (std::vector<Concept> pending = {universal}; !pending.empty();) {
    const Concept next = pending.back();
    pending.pop_back();
    if (!concepts_.IsUniversal(next) || !spread_.insert(next).second) continue;
    for (size_t edge = 0; edge < roles_.size(); ++edge) {
      const std::span<const Concept> pushed = Pushed(next, Role(edge));
      pending.insert(pending.end(), pushed.begin(), pushed.end());
    }
    for (const Concept everywhere : Pushed(next, top_)) {
      const Concept fact = Not(Somewhere(Not(everywhere)));
      rules_.push_back({{next}, {fact}});
      ++generation_;
    }
  }
}

Concept Rules::HasValues(uint64_t count, Role role, Concept range) {
  if (roles_.PropertyOf(role) == kTopDataProperty) {
    return values_->Within(ValueSet::All(), range).size() >= count ? kTop : kBottom;
  }
  data_roles_.insert(role);
  return concepts_.AtLeast(count, role, range);
}

const std::deque<Rule>& Rules::Complete() {
  for (; explicated_ < concepts_.size(); explicated_ += 2) {
    Explicate(Concept{static_cast<uint32_t>(explicated_)});
  }
  return rules_;
}

void Rules::Explicate(Concept c) {
  const Node& node = concepts_[c];
  if (!node.role) return;
  std::vector<Concept> implied(DomainMarks(node.role).begin(), DomainMarks(node.role).end());
  if (node.form == Form::kLink && node.number == kSelf) {
    implied.push_back(concepts_.Link(kSelf, Inverse(node.role)));
    for (const Role super : roles_.Supers(node.role)) {
      implied.push_back(concepts_.Link(kSelf, super));
    }
  }
  if (const Neighbour to = node.form == Form::kSome ? concepts_.IndividualIn(node.filler()) : 0;
      IsIndividual(to)) {
    implied.push_back(concepts_.Link(to, node.role));
    implied.push_back(concepts_.There(to, node.filler()));
  }
  if (!implied.empty()) rules_.push_back({{c}, {concepts_.And(implied)}});
}

PathId Rules::PathOf(Concept universal) {
  const Node& node = concepts_[universal];
  return node.role ? paths_.Of(node.role) : PathId(node.number);
}

//  ∀p.C    a step by r leaves q of the path p
//  ──────────────────────────────────────────    at each neighbour by r; ∀q.C is C if q is the end
//                   ∀q.C
std::span<const Concept> Rules::Pushed(Concept universal, Role edge) {
  const auto [entry, fresh] = pushed_.try_emplace({universal, edge});
  if (!fresh) return entry->second;
  const Concept filler = Not(concepts_[universal].filler());
  for (const PathId rest : paths_.Step(PathOf(universal), edge)) {
    const Role role = rest == kEndOfPath ? Role() : paths_.RoleOf(rest);
    entry->second.push_back(rest == kEndOfPath ? filler
                            : role             ? concepts_.All(role, filler)
                                               : concepts_.AllAlong(rest, filler));
  }
  return entry->second;
}

}  // namespace elsat::sroiq
