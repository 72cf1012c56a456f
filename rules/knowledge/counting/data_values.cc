#include "elsat/rules/knowledge/counting/data_values.h"

#include <algorithm>

#include "elsat/base/rows.h"
#include "elsat/rules/knowledge/counting/plan.h"

namespace elsat::sroiq {
namespace {

class ValuePlanner {
 public:
  ValuePlanner(Knowledge& knowledge, std::span<const Concept> restrictions)
      : knowledge_(knowledge), concepts_(knowledge.concepts()), values_(knowledge.values()) {
    for (const Concept c : restrictions) {
      if (!IsNegated(c)) {
        minimums_.push_back(c);
        counts_.wanted.push_back(concepts_[c].least());
      } else if (concepts_.IsUniversal(c)) {
        universals_.push_back(c);
      } else {
        limits_.push_back(c);
        counts_.room.push_back(concepts_[c].least() - 1);
      }
    }
    if (SeparateRoles() || std::ranges::any_of(counts_.wanted, [](uint64_t n) { return n > 1; })) {
      LimitScarceValues(restrictions);
    }
  }

  ValuePlan Solve(const Cancellation& cancellation) {
    while (true) {
      const Plan plan = MakePlan(counts_, cancellation);
      ValuePlan found;
      for (const size_t at : plan.blamed) {
        for (const uint32_t one : counts_.exclusions[at].serves) {
          found.conflict.push_back(minimums_[one]);
        }
        std::ranges::copy(reasons_[at], std::back_inserter(found.conflict));
      }
      const size_t known = reasons_.size();
      for (const Batch& batch : plan.batches) found.batches.push_back(Try(batch));
      if (reasons_.size() == known) return found;
    }
  }

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  // A value must be in a range, or outside a scarce set, since it serves or avoids something.
  struct Condition {
    Concept range;
    uint32_t minimum = kNone;
    uint32_t limit = kNone;
    Concept restriction = kTop;
  };

  bool SeparateRoles() {
    for (uint32_t i = 0; i < minimums_.size(); ++i) {
      const Role role = concepts_[minimums_[i]].role;
      for (uint32_t j = 0; j <= i && knowledge_.IsSeparated(role); ++j) {
        if (!knowledge_.AreDisjoint(role, concepts_[minimums_[j]].role)) continue;
        counts_.exclusions.push_back({i == j ? std::vector{i} : std::vector{j, i}});
        reasons_.emplace_back();
      }
    }
    return !reasons_.empty();
  }

  // Where values must differ, a set that no range divides is a limit of its own size.
  void LimitScarceValues(std::span<const Concept> restrictions) {
    uint64_t total = 0;
    for (const uint64_t wanted : counts_.wanted) total += wanted;
    std::vector<ValueSet> sets = {ValueSet::All()};
    for (const Concept c : restrictions) values_.Divide(sets, concepts_[c].filler());
    for (const ValueSet& set : sets) {
      if (set.size() >= total) continue;
      scarce_.push_back(set);
      counts_.room.push_back(set.size());
    }
  }

  std::vector<Condition> ConditionsOf(const Batch& batch) const {
    std::vector<Condition> conditions;
    for (const uint32_t one : batch.serves) {
      conditions.push_back({concepts_[minimums_[one]].filler(), one});
    }
    const auto deny = [&](Concept restriction, uint32_t limit) {
      const Node& node = concepts_[restriction];
      const auto under = std::ranges::find_if(batch.serves, [&](uint32_t one) {
        return knowledge_.roles().Implies(concepts_[minimums_[one]].role, node.role);
      });
      if (under == batch.serves.end()) return;
      conditions.push_back({Not(node.filler()), *under, limit, restriction});
    };
    for (const Concept universal : universals_) deny(universal, kNone);
    for (uint32_t limit = 0; limit < counts_.room.size(); ++limit) {
      if (std::ranges::binary_search(batch.counted, limit)) continue;
      limit < limits_.size() ? deny(limits_[limit], limit)
                             : conditions.push_back({kTop, batch.serves[0], limit});
    }
    return conditions;
  }

  ValueSet Narrow(const ValueSet& set, const Condition& condition) const {
    const bool scarce = condition.limit != kNone && condition.limit >= limits_.size();
    return scarce ? set - scarce_[condition.limit - limits_.size()]
                  : values_.Within(set, condition.range);
  }

  // Adds an exclusion if no value is of that kind.
  ValueBatch Try(const Batch& batch) {
    const std::vector<Condition> conditions = ConditionsOf(batch);
    Exclusion exclusion;
    std::vector<Concept> reason;
    // The condition that empties the set is needed. It is taken first in the next round.
    for (ValueSet needed = ValueSet::All(); !needed.empty();) {
      ValueSet set = needed;
      const auto last = std::ranges::find_if(
          conditions, [&](const Condition& one) { return (set = Narrow(set, one)).empty(); });
      if (last == conditions.end()) {
        ValueBatch found{{}, set, batch.size};
        for (const uint32_t one : batch.serves)
          found.roles.push_back(concepts_[minimums_[one]].role);
        return found;
      }
      needed = Narrow(needed, *last);
      exclusion.serves.push_back(last->minimum);
      if (last->limit != kNone) exclusion.avoids.push_back(last->limit);
      reason.push_back(last->restriction);
    }
    SortUnique(exclusion.serves);
    SortUnique(exclusion.avoids);
    counts_.exclusions.push_back(std::move(exclusion));
    reasons_.push_back(std::move(reason));
    return {};
  }

  Knowledge& knowledge_;
  const Concepts& concepts_;
  const Values& values_;
  std::vector<Concept> minimums_;
  std::vector<Concept> limits_;
  std::vector<Concept> universals_;
  std::vector<ValueSet> scarce_;  // the limits after `limits_`
  Counts counts_;
  std::vector<std::vector<Concept>> reasons_;  // by exclusion
};

}  // namespace

std::vector<Concept> DataRestrictions(Knowledge& knowledge, std::span<const Concept> label) {
  const Concepts& concepts = knowledge.concepts();
  std::vector<Concept> restrictions;
  bool asks = false;
  for (const Concept c : label) {
    if (concepts.form(c) != Form::kSome && concepts.form(c) != Form::kMany) continue;
    if (!knowledge.rules().IsData(concepts[c].role)) continue;
    restrictions.push_back(c);
    asks |= !IsNegated(c);
  }
  if (!asks) restrictions.clear();
  std::ranges::sort(restrictions);
  return restrictions;
}

ValuePlan PlanValues(Knowledge& knowledge, std::span<const Concept> restrictions,
                     const Cancellation& cancellation) {
  return ValuePlanner(knowledge, restrictions).Solve(cancellation);
}

}  // namespace elsat::sroiq
