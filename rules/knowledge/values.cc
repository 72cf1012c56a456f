#include "elsat/rules/knowledge/values.h"

#include <utility>

namespace elsat::sroiq {

Concept Values::Add(ValueSet set) {
  sets_.push_back(std::move(set));
  return concepts_.Values(sets_.size() - 1);
}

std::optional<Concept> Values::Of(TermId range) {
  if (const auto found = known_.find(range); found != known_.end()) return found->second;
  const std::optional<ValueSet>& set = ranges_.ValuesOf(range);
  if (!set) return std::nullopt;
  if (terms_.kind(range) != Kind::kLiteral) {
    for (const TermId operand : terms_.operands(range)) Of(operand);  // for its literals
    return known_[range] = set->empty() ? kBottom : Add(*set);
  }
  const Concept value = known_[range] = OfSingle(*set);
  if (literal_of_.try_emplace(value, range).second) literals_.push_back({range, value});
  return value;
}

Concept Values::OfSingle(const ValueSet& value) {
  const auto [entry, fresh] = singles_.try_emplace(value.Key());
  if (fresh) entry->second = Add(value);
  return entry->second;
}

TermId Values::RangeOf(Concept set) const {
  TermId first;
  for (const auto& [range, known] : known_) {
    if (known == set) first = std::min(first, range);
  }
  return first ? first : kRdfsLiteral;
}

TermId Values::TermOf(Concept range) const {
  const auto found = literal_of_.find(range);
  return found != literal_of_.end() ? found->second : TermId();
}

ValueSet Values::Within(const ValueSet& set, Concept range) const {
  if (concepts_.form(range) == Form::kConstant) return range == kTop ? set : ValueSet();
  return IsNegated(range) ? set - SetOf(range) : set & SetOf(range);
}

void Values::Divide(std::vector<ValueSet>& sets, Concept range) const {
  for (size_t at = sets.size(); at-- > 0;) {
    ValueSet inside = Within(sets[at], range);
    if (inside.empty()) continue;
    if (ValueSet outside = Within(sets[at], Not(range)); !outside.empty()) {
      sets[at] = std::move(outside);
      sets.push_back(std::move(inside));
    }
  }
}

std::vector<Concept> Values::Representatives() {
  std::vector<Concept> values;
  std::vector<ValueSet> kinds = {ValueSet::All()};
  for (size_t at = 0; at < sets_.size(); ++at) {
    if (sets_[at].size() > 1) Divide(kinds, concepts_.Values(at));
  }
  ValueSet singles;
  for (size_t at = 0; at < sets_.size(); ++at) {
    if (sets_[at].size() != 1) continue;
    singles = singles | sets_[at];
    values.push_back(concepts_.Values(at));
  }
  for (const ValueSet& kind : kinds) {
    const ValueSet rest = kind - singles;
    if (!rest.empty()) values.push_back(Add(rest.Sample()));
  }
  return values;
}

}  // namespace elsat::sroiq
