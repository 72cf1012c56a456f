// Matches the patterns of one rule against values.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "elsat/rules/calculi/rule_file/facts.h"

namespace elsat::rule_file {

// Values for some slots. To take bindings back, restore `bound`.
struct Frame {
  Slots bound = 0;
  std::array<Value, kMaxSlots + 1> values;

  uint32_t Hash(std::span<const Slot> slots) const {
    uint32_t hash = 0;
    for (const Slot slot : slots) hash = MixHash(hash, values[slot]);
    return hash;
  }

  bool Bind(Slot slot, Value value) {
    if (Has(bound, slot)) return values[slot] == value;
    bound |= Only(slot);
    values[slot] = value;
    return true;
  }

  bool BindAll(std::span<const Slot> slots, std::span<const Value> row) {
    size_t at = 0;
    while (at < row.size() && Bind(slots[at], row[at])) ++at;
    return at == row.size();
  }
};

// A slot beyond the rule's own, which is always the value 0.
inline constexpr Slot kAnywhere = kMaxSlots;

class Matcher {
 public:
  Matcher(const Rule& rule, const Facts& facts, size_t number)
      : patterns_(rule.patterns.data()),
        resolved_(facts.resolved(number).data()),
        universe_(&facts.universe()) {}

  bool Match(std::span<const Slot> slots, const Value* values, Frame& frame) const {
    for (size_t at = 0; at < slots.size(); ++at) {
      const Slot slot = slots[at];
      if (slot == kAnywhere) continue;
      const Pattern& pattern = patterns_[slot];
      if (pattern.shape == Pattern::Shape::kConstant) {
        if (resolved_[slot] != values[at]) return false;
      } else if (!frame.Bind(slot, values[at])) {
        return false;
      } else if (pattern.shape == Pattern::Shape::kCompound) {
        const auto [symbol, operands] = universe_->Get(values[at]);
        if (symbol != resolved_[slot] || operands.size() != pattern.operands.size() ||
            !Match(pattern.operands, operands.data(), frame)) {
          return false;
        }
      }
    }
    return true;
  }

  // Builds the term if it was not matched.
  Value ValueOf(Slot slot, const Frame& frame) const {
    if (Has(frame.bound, slot)) [[likely]] {
      return frame.values[slot];
    }
    if (slot == kAnywhere) return 0;
    if (patterns_[slot].shape == Pattern::Shape::kConstant) return resolved_[slot];
    std::vector<Value> operands;
    for (const Slot operand : patterns_[slot].operands) operands.push_back(ValueOf(operand, frame));
    return universe_->Build(resolved_[slot], std::move(operands));
  }

 private:
  const Pattern* patterns_;
  const uint32_t* resolved_;
  const Universe* universe_;
};

}  // namespace elsat::rule_file
