// Sets of ordered values, as the points at which membership changes.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string>
#include <vector>

#include "elsat/ontology/data/language.h"

namespace elsat {

// Disjoint kinds of value. Each has its members at rational positions.
enum class Axis : uint8_t {
  kInteger,
  kFloat,  // by rank; NaN comes after infinity
  kDouble,
  kBoolean,
  kDecimal,     // but no integer
  kFraction,    // but no decimal
  kIrrational,  // a position stands for one number just above it
  kLocalTime,   // in seconds
  kZonedTime,   // a position has one member for each time zone
};
inline constexpr size_t kAxisCount = static_cast<size_t>(Axis::kZonedTime) + 1;
inline constexpr int kFarthestZone = 14 * 60;

class Line {
 public:
  static Line Whole();
  // The members at positions above a bound, and perhaps at it.
  static Line Above(Axis axis, const mpq_class& bound, bool inclusive);
  // One of the members at a position.
  static Line Point(Axis axis, const mpq_class& position, int member = 0);
  static Line Combine(SetOperation operation, const Line& left, const Line& right);

  bool empty() const { return !from_start_ && cuts_.empty(); }
  uint64_t Size(Axis axis) const;
  // One member. It is not empty.
  Line Sample(Axis axis) const;
  // Where its first cut is, as text.
  std::string Key() const {
    return cuts_.empty() ? "" : cuts_[0].position.get_str() + '+' + std::to_string(cuts_[0].passed);
  }

 private:
  // It lies after so many of the members at the position. Between two cuts there is always one.
  struct Cut {
    mpq_class position;
    int passed = 0;
  };

  bool from_start_ = false;
  std::vector<Cut> cuts_;  // ascending
};

}  // namespace elsat
