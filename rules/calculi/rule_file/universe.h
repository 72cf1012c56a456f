// The ground terms that rules work on.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <map>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/base/rows.h"
#include "elsat/ontology/terms.h"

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
    if (value == size()) Append(symbol, operands);
    if (!origins_[value]) origins_[value] = origin;
    return value;
  }
  // A term that no pattern looks into, and that equals no other.
  Value MakeOpaque(TermId origin) {
    Append(kOpaque, {});
    origins_.back() = origin;
    return size() - 1;
  }

  // Of the input's terms.
  Value size() const { return static_cast<Value>(heads_.size()); }
  TermId OriginOf(Value value) const { return value < size() ? origins_[value] : TermId(); }

  // These two are thread-safe, once nothing more is made.
  View Get(Value value) const {
    if (value < size()) [[likely]] {
      return {heads_[value], operands_[value]};
    }
    const std::lock_guard lock(mutex_);
    const Built& built = *built_[value - size()];
    return {built.first, built.second};
  }
  Value Build(Symbol symbol, std::vector<Value> operands) const {
    const Value given = table_.Find(HashValues(symbol, operands),
                                    [&](Value known) { return Is(known, symbol, operands); });
    if (given != IdTable::kAbsent) return given;
    const std::lock_guard lock(mutex_);
    const auto [entry, fresh] =
        value_of_built_.try_emplace({symbol, std::move(operands)}, size() + built_.size());
    if (fresh) built_.push_back(&entry->first);
    return entry->second;
  }

 private:
  using Built = std::pair<Symbol, std::vector<Value>>;
  static constexpr Symbol kOpaque = UINT32_MAX;

  bool Is(Value value, Symbol symbol, std::span<const Value> operands) const {
    return heads_[value] == symbol && std::ranges::equal(operands_[value], operands);
  }
  void Append(Symbol symbol, std::span<const Value> operands) {
    heads_.push_back(symbol);
    operands_.Add(operands);
    origins_.emplace_back();
  }

  absl::flat_hash_map<std::string, Symbol> symbols_;
  std::vector<std::string> names_;
  std::vector<Symbol> heads_;
  Rows<Value> operands_;
  std::vector<TermId> origins_;
  IdTable table_;

  mutable std::mutex mutex_;
  mutable std::map<Built, Value> value_of_built_;
  mutable std::vector<const Built*> built_;
};

}  // namespace elsat::rule_file
