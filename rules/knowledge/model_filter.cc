#include "elsat/rules/knowledge/model_filter.h"

#include <algorithm>
#include <utility>

#include "elsat/base/rows.h"

namespace elsat::sroiq {

ModelFilter::ModelFilter(Knowledge& knowledge, std::span<const Concept> label,
                         std::vector<Role> edges)
    : knowledge_(knowledge),
      concepts_(knowledge.concepts()),
      label_(label.begin(), label.end()),
      edges_(std::move(edges)) {
  for (const Concept c : label) {
    if (concepts_.IsMinimum(c) || concepts_.Is(Form::kLink, c)) edges_.push_back(concepts_[c].role);
  }
  SortUnique(edges_);
}

bool ModelFilter::MayLeave(Role role) {
  return std::ranges::any_of(knowledge_.paths().FirstLetters(role), [&](Role letter) {
    const auto is_under = [&](Role edge) { return knowledge_.roles().Implies(edge, letter); };
    return knowledge_.roles().IsUniversal(letter) || std::ranges::any_of(edges_, is_under);
  });
}

bool ModelFilter::MayHold(Concept c) {
  if (label_.contains(Not(c))) return false;
  const Node& node = concepts_[c];
  if (node.form <= Form::kNominal || node.form == Form::kLink) {
    return IsNegated(c) || label_.contains(c);
  }
  if (concepts_.IsMinimum(c)) return MayLeave(node.role);
  if (node.form != Form::kAnd) return true;
  if (const auto known = verdicts_.find(c); known != verdicts_.end()) return known->second;
  const auto may_hold = [&](Concept part) { return MayHold(IsNegated(c) ? Not(part) : part); };
  const bool verdict = IsNegated(c) ? std::ranges::any_of(node.operands, may_hold)
                                    : std::ranges::all_of(node.operands, may_hold);
  return verdicts_[c] = verdict;
}

}  // namespace elsat::sroiq
