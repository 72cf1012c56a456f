// The ground terms that rules work on.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/ontology/terms.h"
#include "elsat/rules/calculi/rule_file/built_terms.h"
#include "elsat/rules/calculi/rule_file/numbers.h"

namespace elsat::rule_file {

using Value = uint32_t;
using Symbol = uint32_t;

inline uint32_t HashValues(uint32_t seed, std::span<const Value> values) {
  for (const Value value : values) seed = MixHash(seed, value);
  return seed;
}

// Equal terms are one value. The terms of the input are made first and are read without a lock.
// Those that rules build come after them, in an order that depends on the threads' timing.
class Universe {
 public:
  struct View {
    Symbol symbol;
    std::span<const Value> operands;
  };

  Symbol SymbolNamed(std::string_view name) {
    const auto [entry, fresh] =
        symbols_.try_emplace(absl::string_view(name.data(), name.size()), names_.size());
    if (fresh) names_.emplace_back(name);
    return entry->second;
  }
  const std::string& NameOf(Symbol symbol) const { return names_[symbol]; }

  // A constant has no operands. `origin` is the term of the ontology that it stands for, if any.
  Value Make(Symbol symbol, std::span<const Value> operands, TermId origin = {}) {
    const Value value = table_.FindOrInsert(HashValues(symbol, operands), size(), [&](Value known) {
      return Is(known, symbol, operands);
    });
    if (value == size()) {
      Append(symbol, operands, operands.empty() ? IntegerSpelled(names_[symbol]) : kNoInteger);
      if (integers_.back() != kNoInteger) value_of_integer_.emplace(integers_.back(), value);
    }
    if (!origins_[value]) origins_[value] = origin;
    return Mention(value);
  }
  // A term that no pattern looks into, and that equals no other.
  Value MakeOpaque(TermId origin, int64_t integer) {
    if (origin.index() >= opaque_.size()) opaque_.resize(origin.index() + 1, kNone);
    Value& value = opaque_[origin.index()];
    if (value == kNone) {
      value = size();
      Append(kOpaque, {}, integer);
      origins_.back() = origin;
    }
    return Mention(value);
  }

  // Before another input is read. Every term keeps its value, but none counts as the input's.
  void Renew() {
    const std::unique_ptr<BuiltTerms> built = std::exchange(built_, std::make_unique<BuiltTerms>());
    for (uint32_t number = 0; number < built->size(); ++number) {
      const auto& [symbol, integer, operands] = (*built)[number];
      Make(symbol == kOpaque ? SymbolNamed(std::to_string(integer)) : symbol, operands);
    }
    for (Value value = 0; value < size(); ++value) {
      if (heads_[value] != kOpaque) origins_[value] = TermId();
    }
    mentioned_.assign(size(), false);
    mentions_ = 0;
  }
  // Whether it was made since then, and how many were.
  bool IsMentioned(Value value) const { return mentioned_[value]; }
  size_t mentions() const { return mentions_; }

  // Of the terms that were made.
  Value size() const { return static_cast<Value>(heads_.size()); }
  TermId OriginOf(Value value) const { return value < size() ? origins_[value] : TermId(); }

  // The rest is thread-safe, once nothing more is made.

  // With those that were built.
  Value total() const { return size() + built_->size(); }
  View Get(Value value) const {
    if (value < size()) [[likely]] {
      return {heads_[value], operands_[value]};
    }
    return {(*built_)[value - size()].symbol, (*built_)[value - size()].operands};
  }
  int64_t IntegerOf(Value value) const {
    return value < size() ? integers_[value] : (*built_)[value - size()].integer;
  }

  Value Build(Symbol symbol, std::vector<Value> operands) const {
    const uint32_t hash = HashValues(symbol, operands);
    const Value given = table_.Find(hash, [&](Value known) { return Is(known, symbol, operands); });
    if (given != IdTable::kAbsent) return given;
    return size() + built_->NumberOf({symbol, kNoInteger, std::move(operands)}, hash);
  }
  Value Build(int64_t integer) const {
    const auto given = value_of_integer_.find(integer);
    if (given != value_of_integer_.end()) return given->second;
    const uint32_t hash = MixHash(static_cast<uint64_t>(integer) >> 32, integer);
    return size() + built_->NumberOf({kOpaque, integer}, hash);
  }

 private:
  static constexpr Symbol kOpaque = UINT32_MAX;
  static constexpr Value kNone = UINT32_MAX;

  bool Is(Value value, Symbol symbol, std::span<const Value> operands) const {
    return heads_[value] == symbol && std::ranges::equal(operands_[value], operands);
  }
  void Append(Symbol symbol, std::span<const Value> operands, int64_t integer) {
    heads_.push_back(symbol);
    integers_.push_back(integer);
    operands_.Add(operands);
    origins_.emplace_back();
    mentioned_.push_back(false);
  }
  Value Mention(Value value) {
    mentions_ += mentioned_[value] ? 0 : 1;
    mentioned_[value] = true;
    return value;
  }

  absl::flat_hash_map<std::string, Symbol> symbols_;
  std::vector<std::string> names_;
  std::vector<Symbol> heads_;
  Rows<Value> operands_;
  std::vector<TermId> origins_;
  std::vector<int64_t> integers_;
  absl::flat_hash_map<int64_t, Value> value_of_integer_;
  IdTable table_;
  std::vector<Value> opaque_;  // by origin
  std::vector<bool> mentioned_;
  size_t mentions_ = 0;
  std::unique_ptr<BuiltTerms> built_ = std::make_unique<BuiltTerms>();
};

}  // namespace elsat::rule_file
