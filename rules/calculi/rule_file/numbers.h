// The numbers among the constants: what arithmetic takes, and how constants are ordered.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>

namespace elsat::rule_file {

// Integers range from -(2^63 - 1) to 2^63 - 1, which leaves this for "none".
inline constexpr int64_t kNoInteger = INT64_MIN;

// The integer whose one plain spelling this is, without a plus or leading zeros.
int64_t IntegerSpelled(std::string_view text);

// For one of + - * / and %. Division rounds towards zero. None if it overflows or divides by zero.
inline int64_t Calculate(char operation, int64_t a, int64_t b) {
  int64_t result = kNoInteger;
  switch (operation) {
    case '+':
      return __builtin_add_overflow(a, b, &result) ? kNoInteger : result;
    case '-':
      return __builtin_sub_overflow(a, b, &result) ? kNoInteger : result;
    case '*':
      return __builtin_mul_overflow(a, b, &result) ? kNoInteger : result;
    default:
      return b == 0 ? kNoInteger : operation == '/' ? a / b : a % b;
  }
}

// Decimal numbers of any length go by their values, and other texts by their bytes. There is no
// order between the two kinds, nor for what may be a number in another spelling, such as 1,234.
std::optional<std::strong_ordering> Order(std::string_view a, std::string_view b);

}  // namespace elsat::rule_file
