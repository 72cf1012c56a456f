// The ground terms that rules work on.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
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
    const auto [entry, fresh] = symbols_.try_emplace(std::string(name), names_.size());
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
    return value;
  }
  // A term that no pattern looks into, and that equals no other.
  Value MakeOpaque(TermId origin, int64_t integer) {
    Append(kOpaque, {}, integer);
    origins_.back() = origin;
    return size() - 1;
  }

  // Of the input's terms.
  Value size() const { return static_cast<Value>(heads_.size()); }
  TermId OriginOf(Value value) const { return value < size() ? origins_[value] : TermId(); }

  // The rest is thread-safe, once nothing more is made.

  // With those that were built.
  Value total() const { return size() + built_.size(); }
  View Get(Value value) const {
    if (value < size()) [[likely]] {
      return {heads_[value], operands_[value]};
    }
    return {built_[value - size()].symbol, built_[value - size()].operands};
  }
  int64_t IntegerOf(Value value) const {
    return value < size() ? integers_[value] : built_[value - size()].integer;
  }

  Value Build(Symbol symbol, std::vector<Value> operands) const {
    const uint32_t hash = HashValues(symbol, operands);
    const Value given = table_.Find(hash, [&](Value known) { return Is(known, symbol, operands); });
    if (given != IdTable::kAbsent) return given;
    return size() + built_.NumberOf({symbol, kNoInteger, std::move(operands)}, hash);
  }
  Value Build(int64_t integer) const {
    const auto given = value_of_integer_.find(integer);
    if (given != value_of_integer_.end()) return given->second;
    const uint32_t hash = MixHash(static_cast<uint64_t>(integer) >> 32, integer);
    return size() + built_.NumberOf({kOpaque, integer}, hash);
  }

 private:
  static constexpr Symbol kOpaque = UINT32_MAX;

  bool Is(Value value, Symbol symbol, std::span<const Value> operands) const {
    return heads_[value] == symbol && std::ranges::equal(operands_[value], operands);
  }
  void Append(Symbol symbol, std::span<const Value> operands, int64_t integer) {
    heads_.push_back(symbol);
    integers_.push_back(integer);
    operands_.Add(operands);
    origins_.emplace_back();
  }

  absl::flat_hash_map<std::string, Symbol> symbols_;
  std::vector<std::string> names_;
  std::vector<Symbol> heads_;
  Rows<Value> operands_;
  std::vector<TermId> origins_;
  std::vector<int64_t> integers_;
  absl::flat_hash_map<int64_t, Value> value_of_integer_;
  IdTable table_;
  mutable BuiltTerms built_;
};

}  // namespace elsat::rule_file
