#include "elsat/rules/search/sroiq/world/keys.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "elsat/rules/knowledge/counting/data_values.h"

namespace elsat::sroiq {
namespace {

class KeyCheck {
 public:
  KeyCheck(Knowledge& knowledge, World& world, const Cancellation& cancellation)
      : knowledge_(knowledge),
        concepts_(knowledge.concepts()),
        trail_(world.trail()),
        cancellation_(cancellation) {
    absl::flat_hash_set<Neighbour> seen;
    for (const Neighbour who : knowledge.translator().individuals()) {
      if (knowledge.terms().kind(TermId(who)) != Kind::kNamedIndividual) continue;
      if (!seen.insert(world.FirstNameOf(who)).second) continue;
      const std::vector<Concept>& label = world.StateOf(who).label;
      const auto has_mark = [&](const auto& key) {
        return std::ranges::count(label, key.mark) > 0;
      };
      if (std::ranges::none_of(knowledge.keys(), has_mark)) continue;
      const Bearer& bearer = bearers_.emplace_back(Bearer{
          who, label, PlanValues(knowledge, DataRestrictions(knowledge, label), cancellation)});
      for (const ValueBatch& batch : bearer.values.batches) value_count_ += batch.size;
    }
  }

  bool Holds(const Knowledge::KeyRule& key) {
    absl::flat_hash_map<std::vector<Concept>, Neighbour> first_with;
    bool holds = true;
    for (const Bearer& bearer : bearers_) {
      if (std::ranges::count(bearer.label, key.mark) == 0) continue;
      std::vector<std::vector<Concept>> combinations = {{key.mark}};
      for (const Role role : key.roles) {
        std::vector<Concept> values = ValuesOf(bearer, role, holds);
        if (interrupted_) return false;
        for (std::vector<Concept>& combination : std::exchange(combinations, {})) {
          cancellation_.ThrowIfCancelled();
          for (const Concept value : values)
            combinations.emplace_back(combination).push_back(value);
        }
      }
      for (const std::vector<Concept>& shared : combinations) {
        const Neighbour other = first_with.try_emplace(shared, bearer.who).first->second;
        if (other == bearer.who) continue;
        holds = false;
        if (!Identify(other, bearer.who, shared)) return false;
      }
    }
    return holds;
  }

 private:
  struct Bearer {
    Neighbour who;
    std::span<const Concept> label;
    ValuePlan values;
  };

  // Makes a fact of what a label has, unless the facts have moved on.
  bool Fix(Concept fact) {
    interrupted_ = !trail_.Has(fact) && (!trail_.IsOpen(fact) || !trail_.Decide(fact));
    return !interrupted_;
  }

  bool Identify(Neighbour a, Neighbour b, const std::vector<Concept>& shared) {
    std::vector<Concept> premises;
    for (const Concept c : shared) {
      for (const Neighbour who : {a, b}) {
        if (!Fix(premises.emplace_back(concepts_.There(who, c)))) return false;
      }
    }
    return trail_.Imply(concepts_.Same(a, b), std::move(premises));
  }

  // Concepts of the label that each say that it has one value. A data value from a set that is
  // larger than all bearers need can be one that no other has. The rest are decided one by one.
  std::vector<Concept> ValuesOf(const Bearer& bearer, Role role, bool& decided) {
    std::vector<Concept> values;
    for (const Concept c : bearer.label) {
      const auto* const value = knowledge_.KeyValueOf(c);
      if (value != nullptr && value->first == role) values.push_back(c);
    }
    const auto is_under = [&](Role sub) { return knowledge_.roles().Implies(sub, role); };
    for (const ValueBatch& batch : bearer.values.batches) {
      if (batch.among.size() > value_count_ || std::ranges::none_of(batch.roles, is_under))
        continue;
      for (ValueSet rest = batch.among; !rest.empty();) {
        const ValueSet one = rest.Sample();
        rest = rest - one;
        const Concept has =
            knowledge_.rules().HasValues(1, role, knowledge_.values().OfSingle(one));
        if (std::ranges::count(bearer.label, has) > 0) {
          values.push_back(has);
          continue;
        }
        decided = false;
        const Concept fact = concepts_.There(bearer.who, batch.among.size() == 1 ? has : Not(has));
        if (trail_.IsOpen(fact)) Fix(fact);
        if (interrupted_) return {};
        break;
      }
    }
    return values;
  }

  Knowledge& knowledge_;
  Concepts& concepts_;
  Trail& trail_;
  const Cancellation& cancellation_;
  std::vector<Bearer> bearers_;
  uint64_t value_count_ = 0;
  bool interrupted_ = false;
};

}  // namespace

bool ApplyKeys(Knowledge& knowledge, World& world, const Cancellation& cancellation) {
  if (knowledge.keys().empty()) return true;
  KeyCheck check(knowledge, world, cancellation);
  return std::ranges::all_of(knowledge.keys(), [&](const auto& key) { return check.Holds(key); });
}

}  // namespace elsat::sroiq
