#include "elsat/rules/knowledge/concepts.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "elsat/base/rows.h"

namespace elsat::sroiq {

Concepts::Concepts() { Make({Form::kConstant}); }

Concept Concepts::And(const std::vector<Concept>& operands) {
  // Copying long intersections into each other would take quadratic room.
  constexpr size_t kMaxCopied = 64;
  std::vector<Concept> flat;
  for (const Concept operand : operands) {
    const std::span<const Concept> inner = (*this)[operand].operands;
    if (Is(Form::kAnd, operand) && inner.size() <= kMaxCopied) {
      flat.insert(flat.end(), inner.begin(), inner.end());
    } else {
      flat.push_back(operand);
    }
  }
  return Bundle(std::move(flat));
}

Concept Concepts::Bundle(std::vector<Concept> operands) {
  std::erase(operands, kTop);
  SortUnique(operands);
  if (operands.size() < 2) return operands.empty() ? kTop : operands[0];
  const auto opposite = [](Concept a, Concept b) { return a == Not(b); };
  if (operands[0] == kBottom || std::ranges::adjacent_find(operands, opposite) != operands.end()) {
    return kBottom;
  }
  if (const auto found = intersections_.find(operands); found != intersections_.end()) {
    return found->second;
  }
  const Concept made = Store({Form::kAnd, 0, {operands.begin(), operands.end()}});
  return intersections_[(*this)[made].operands] = made;
}

Concept Concepts::Or(std::vector<Concept> operands) {
  for (Concept& operand : operands) operand = Not(operand);
  return Not(And(operands));
}

Concept Concepts::AtLeast(uint64_t count, Role role, Concept filler) {
  if (count == 0) return kTop;
  if (filler == kBottom) return kBottom;
  nodes_[IndexOf(filler) / 2]->is_filler = true;
  return count == 1 ? Make({Form::kSome, 0, filler, role})
                    : Make({Form::kMany, count, filler, role});
}

Concept Concepts::There(Neighbour neighbour, Concept filler) {
  if (neighbour == kSelf || form(filler) == Form::kConstant || form(filler) == Form::kAt) {
    return filler;
  }
  if (neighbour == kParent) return Make({Form::kThere, 0, filler});
  if (IsNegated(filler)) return Not(There(neighbour, Not(filler)));
  return Make({Form::kAt, neighbour, filler});
}

Concept Concepts::Same(Neighbour a, Neighbour b, bool same) {
  // It is said of the element itself, or else of its parent, or else of the later individual.
  if (b == kSelf || (a != kSelf && (b == kParent || (a != kParent && a < b)))) std::swap(a, b);
  return There(a, same ? Nominal(b) : Not(Nominal(b)));
}

Neighbour Concepts::IndividualIn(Concept c) const {
  if (!Is(Form::kAnd, c)) return Is(Form::kNominal, c) ? NeighbourOf(c) : kParent;
  for (const Concept conjunct : Conjuncts(c)) {
    if (Is(Form::kNominal, conjunct)) return NeighbourOf(conjunct);
  }
  return kParent;
}

std::vector<Concept> Concepts::Conjuncts(Concept c) const {
  if (!Is(Form::kAnd, c)) return {c};
  std::vector<Concept> conjuncts;
  absl::flat_hash_set<Concept> seen;
  for (std::vector<Concept> pending = {c}; !pending.empty();) {
    const Node& node = (*this)[pending.back()];
    pending.pop_back();
    for (const Concept operand : node.operands) {
      if (seen.insert(operand).second) {
        (Is(Form::kAnd, operand) ? pending : conjuncts).push_back(operand);
      }
    }
  }
  return conjuncts;
}

Concept Concepts::MakeNew(Key key) {
  Node node{key.form, key.number, {}, key.role};
  const bool filled = key.form >= Form::kSome && key.form <= Form::kAt && key.form != Form::kLink;
  if (filled) node.operands = {key.filler};
  return known_[key] = Store(std::move(node));
}

Concept Concepts::Store(Node node) {
  const Concept made{static_cast<uint32_t>(size())};
  Measure(node);
  forms_.push_back(node.form);
  const bool restricts = node.form == Form::kSome || node.form == Form::kPath;
  hints_.push_back(restricts && IsHint(Not(node.filler())) ? 1 : 0);
  nodes_.push_back(&storage_.emplace_back(std::move(node)));
  return made;
}

void Concepts::Measure(Node& node) const {
  using enum Recognition;
  Recognition best = kNone;
  Recognition worst = kExact;
  Recognition worst_complement = kExact;
  for (const Concept operand : node.operands) {
    node.depth = std::max(node.depth, (*this)[operand].depth + 1);
    best = std::max(best, recognition(operand));
    worst = std::min(worst, recognition(operand));
    worst_complement = std::min(worst_complement, recognition(Not(operand)));
  }
  if (node.form == Form::kAnd) {
    node.recognition = {worst == kExact ? kExact : std::min(best, kNecessaryCondition),
                        worst_complement};
  } else if (node.form == Form::kSome) {
    node.recognition = {std::max(worst, kNecessaryCondition), kNone};
  } else if (node.form == Form::kMany) {
    node.recognition = {kNecessaryCondition, kNone};
  } else if (node.form <= Form::kNominal || (node.form == Form::kLink && node.number == kSelf)) {
    node.recognition = {kExact, kNone};
  }
}

}  // namespace elsat::sroiq
