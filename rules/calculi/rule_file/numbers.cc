#include "elsat/rules/calculi/rule_file/numbers.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <charconv>
#include <string>
#include <tuple>

namespace elsat::rule_file {
namespace {

// sign * 0.digits * 10^exponent, with no zero at either end of the digits.
struct Decimal {
  int sign = 0;
  int64_t exponent = 0;
  std::string digits;
};

bool AreDigits(std::string_view text) { return std::ranges::all_of(text, absl::ascii_isdigit); }

// Takes the sign off the text.
int TakeSign(std::string_view& text) {
  const int sign = text.starts_with('-') ? -1 : 1;
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return sign;
}

std::optional<Decimal> DecimalSpelled(std::string_view text) {
  Decimal number{TakeSign(text)};
  if (const size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view power = text.substr(mark + 1);
    const int sign = TakeSign(power);
    if (power.empty() || power.size() > 3 || !AreDigits(power)) return std::nullopt;
    number.exponent = sign * std::stoll(std::string(power));
    text = text.substr(0, mark);
  }
  const size_t point = std::min(text.find('.'), text.size());
  std::string& digits = number.digits = std::string(text).erase(point, 1);
  if (digits.empty() || !AreDigits(digits)) return std::nullopt;
  const size_t zeros = digits.find_first_not_of('0');
  if (zeros == std::string::npos) return Decimal();
  digits = digits.substr(zeros, digits.find_last_not_of('0') + 1 - zeros);
  number.exponent += static_cast<int64_t>(point) - static_cast<int64_t>(zeros);
  return number;
}

// Amounts such as $5, 12% and 1 234,5, and dates such as 1/2/2024, but not 2024-02-01 or 09:30.
bool MayBeMisordered(std::string_view text) {
  std::string rest(text);
  for (const std::string_view sign : {"€", "£", "\xC2\xA0", "\xE2\x80\xAF", "−"}) {
    for (size_t at = 0; (at = rest.find(sign)) != std::string::npos;) rest.erase(at, sign.size());
  }
  return std::ranges::any_of(rest, absl::ascii_isdigit) &&
         rest.find_first_not_of("0123456789 .,'/$%()+", rest.starts_with('-') ? 1 : 0) ==
             std::string::npos;
}

}  // namespace

int64_t IntegerSpelled(std::string_view text) {
  int64_t number = kNoInteger;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return kNoInteger;
  return text == "0" || text[number < 0 ? 1 : 0] > '0' ? number : kNoInteger;
}

std::optional<std::strong_ordering> Order(std::string_view a, std::string_view b) {
  const std::optional<Decimal> x = DecimalSpelled(a);
  const std::optional<Decimal> y = DecimalSpelled(b);
  if (x && y) {
    if (x->sign != y->sign) return x->sign <=> y->sign;
    const auto sizes = std::tie(x->exponent, x->digits) <=> std::tie(y->exponent, y->digits);
    return x->sign < 0 ? 0 <=> sizes : sizes;
  }
  if (x || y || MayBeMisordered(a) || MayBeMisordered(b)) return std::nullopt;
  return a <=> b;
}

}  // namespace elsat::rule_file
