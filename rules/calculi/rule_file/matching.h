// Matches the patterns of one rule against values, and compares and calculates with them.
#pragma once

#include <array>
#include <compare>
#include <optional>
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

// A comparison, or an equation whose left side has the one variable that it binds.
struct Test : Comparison {
  std::optional<Slot> binds;
};

class Matcher {
 public:
  Matcher(const Rule& rule, const Facts& facts, size_t number)
      : rule_(&rule),
        facts_(&facts),
        patterns_(rule.patterns.data()),
        resolved_(facts.resolved(number).data()),
        universe_(&facts.universe()) {}

  const Rule& rule() const { return *rule_; }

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
    return Build(slot, frame);
  }

  // Throws Error, at the rule's place, for an overflow and for terms of the wrong kind.
  bool Passes(std::span<const Test> tests, Frame& frame) const {
    size_t at = 0;
    while (at < tests.size() && Passes(tests[at], frame)) ++at;
    return at == tests.size();
  }

 private:
  Value Build(Slot slot, const Frame& frame) const;
  int64_t IntegerOf(Slot slot, const Frame& frame) const;
  int64_t Operand(Slot slot, const Frame& frame) const;
  bool Passes(const Test& test, Frame& frame) const;
  bool Solve(const Test& test, Frame& frame) const;
  std::strong_ordering OrderOf(Value a, Value b) const;
  [[noreturn]] void Fail(const std::string& problem) const;

  const Rule* rule_;
  const Facts* facts_;
  const Pattern* patterns_;
  const uint32_t* resolved_;
  const Universe* universe_;
};

}  // namespace elsat::rule_file
