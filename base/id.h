// Dense 32-bit identifiers, each kind a type of its own.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace elsat {

// An index into some table. A default-constructed id is "none", and converts to false.
template <typename Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(size_t index) : index_(static_cast<uint32_t>(index)) {}

  constexpr uint32_t index() const { return index_; }
  constexpr explicit operator bool() const { return index_ != kNone; }

  friend constexpr auto operator<=>(Id, Id) = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Id id) {
    return Hash::combine(std::move(hash), id.index_);
  }

 private:
  static constexpr uint32_t kNone = UINT32_MAX;
  uint32_t index_ = kNone;
};

// One statement of the input as its author wrote it: what a justification is a set of.
using AxiomId = Id<struct AxiomTag>;

}  // namespace elsat
