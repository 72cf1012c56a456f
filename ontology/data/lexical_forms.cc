#include "elsat/ontology/data/lexical_forms.h"

#include <absl/strings/ascii.h>
#include <absl/strings/charconv.h>
#include <absl/strings/escaping.h>
#include <absl/time/civil_time.h>
#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "elsat/base/utf8.h"
#include "elsat/ontology/xml/name_characters.h"

namespace elsat {
namespace {

using enum Datatype;

// Each of these takes something off the front of `text`.

bool Take(std::string_view& text, char expected) {
  if (!text.starts_with(expected)) return false;
  text.remove_prefix(1);
  return true;
}

bool TakeMinus(std::string_view& text) { return !Take(text, '+') && Take(text, '-'); }

std::string TakeDigits(std::string_view& text) {
  const size_t count = std::min(text.size(), text.find_first_not_of("0123456789"));
  return std::string(std::exchange(text, text.substr(count)).substr(0, count));
}

// A separator and two digits, or else a number too large for any field.
int TakeField(std::string_view& text, char separator) {
  const std::string digits = Take(text, separator) ? TakeDigits(text) : "";
  return digits.size() == 2 ? std::stoi(digits) : 100;
}

DataValue Number(bool negative, const std::string& numerator, const std::string& denominator) {
  mpq_class value(mpz_class(numerator, 10), mpz_class(denominator, 10));
  value.canonicalize();
  if (negative) value = -value;
  mpz_class rest = value.get_den();
  for (const int prime : {2, 5}) {
    mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  }
  Datatype datatype = rest == 1 ? kDecimal : kRational;
  if (value.get_den() == 1) datatype = value < 0 ? kInteger : kNonNegativeInteger;
  return {.datatype = datatype, .spelling = value.get_str()};
}

template <typename Real>
std::string BitsOf(std::string_view magnitude, bool negative) {
  Real value = std::numeric_limits<Real>::infinity();
  if (magnitude != "INF") {
    const auto result = absl::from_chars(magnitude.begin(), magnitude.end(), value);
    if (result.ec == std::errc::result_out_of_range && value > 1) {
      value = std::numeric_limits<Real>::infinity();
    }
  }
  return std::to_string(std::bit_cast<uint64_t>(static_cast<double>(negative ? -value : value)));
}

Datatype SmallestStringType(std::string_view text) {
  constexpr size_t kNowhere = std::string_view::npos;
  if (text.find_first_of("\t\r\n") != kNowhere) return kString;
  if (text.starts_with(' ') || text.ends_with(' ') || text.find("  ") != kNowhere) {
    return kNormalizedString;
  }
  if (text.empty()) return kToken;
  for (std::string_view rest = text; !rest.empty();) {
    const Utf8Character next = DecodeUtf8(rest);
    if (!ContinuesXmlName(next.code)) return kToken;
    rest.remove_prefix(next.length);
  }
  const bool has_colon = text.find(':') != kNowhere;
  if (!StartsXmlName(DecodeUtf8(text).code)) return kNmtoken;
  return has_colon ? kName : kNcName;
}

// In minutes. `text` is not empty.
std::optional<int> ParseTimeZone(std::string_view text) {
  if (text == "Z") return 0;
  const bool west = text.starts_with('-');
  const int hours = TakeField(text, west ? '-' : '+');
  const int minutes = TakeField(text, ':');
  if (!text.empty() || minutes > 59 || hours * 60 + minutes > 14 * 60) return std::nullopt;
  return (west ? -1 : 1) * (hours * 60 + minutes);
}

}  // namespace

std::optional<DataValue> ParseDecimal(std::string_view text, bool with_point) {
  const bool negative = TakeMinus(text);
  const std::string whole = TakeDigits(text);
  const std::string fraction = with_point && Take(text, '.') ? TakeDigits(text) : "";
  if (!text.empty() || (whole.empty() && fraction.empty())) return std::nullopt;
  return Number(negative, whole + fraction, '1' + std::string(fraction.size(), '0'));
}

std::optional<DataValue> ParseFraction(std::string_view text) {
  const bool negative = TakeMinus(text);
  const std::string numerator = TakeDigits(text);
  const std::string denominator = Take(text, '/') ? TakeDigits(text) : "";
  if (!text.empty() || numerator.empty() ||
      denominator.find_first_not_of('0') == std::string::npos) {
    return std::nullopt;
  }
  return Number(negative, numerator, denominator);
}

bool IntegerIsBetween(const std::string& integer, const char* lowest, const char* highest) {
  const mpz_class value(integer, 10);
  return (*lowest == '\0' || value >= mpz_class(lowest, 10)) &&
         (*highest == '\0' || value <= mpz_class(highest, 10));
}

std::optional<DataValue> ParseFloatingPoint(std::string_view text, Datatype float_or_double) {
  if (text == "NaN") return DataValue{.datatype = float_or_double, .spelling = "NaN"};
  const bool negative = TakeMinus(text);
  if (std::string_view rest = text; text != "INF") {
    std::string digits = TakeDigits(rest);
    if (Take(rest, '.')) digits += TakeDigits(rest);
    if (Take(rest, 'e') || Take(rest, 'E')) {
      TakeMinus(rest);
      if (TakeDigits(rest).empty()) return std::nullopt;
    }
    if (digits.empty() || !rest.empty()) return std::nullopt;
  }
  return DataValue{.datatype = float_or_double,
                   .spelling = float_or_double == kFloat ? BitsOf<float>(text, negative)
                                                         : BitsOf<double>(text, negative)};
}

std::optional<DataValue> ParseBoolean(std::string_view text) {
  if (text == "true" || text == "1") return DataValue{.datatype = kBoolean, .spelling = "true"};
  if (text == "false" || text == "0") return DataValue{.datatype = kBoolean, .spelling = "false"};
  return std::nullopt;
}

std::optional<DataValue> ParseString(std::string_view text) {
  return DataValue{.datatype = SmallestStringType(text), .spelling = std::string(text)};
}

std::optional<DataValue> ParseDateTime(std::string_view text) {
  const int era = Take(text, '-') ? -1 : 1;
  const std::string year = TakeDigits(text);
  if (year.size() < 4 || year.size() > 15 || (year.size() > 4 && year[0] == '0')) {
    return std::nullopt;
  }
  const int month = TakeField(text, '-');
  const int day = TakeField(text, '-');
  const int hour = TakeField(text, 'T');
  const int minute = TakeField(text, ':');
  const int second = TakeField(text, ':');
  std::string fraction = Take(text, '.') ? TakeDigits(text) : "0";
  if (fraction.empty()) return std::nullopt;
  fraction.erase(fraction.find_last_not_of('0') + 1);

  const absl::CivilDay date(era * std::stoll(year), month, day);
  const bool midnight = hour == 24 && minute == 0 && second == 0 && fraction.empty();
  if (date.month() != month || date.day() != day || (hour > 23 && !midnight) || minute > 59 ||
      second > 59) {
    return std::nullopt;
  }
  const absl::CivilSecond time(date.year(), month, day, hour, minute, second);
  const std::string local = absl::FormatCivilTime(time) + '.' + fraction;
  if (text.empty()) return DataValue{.datatype = kDateTime, .spelling = local};
  const std::optional<int> zone = ParseTimeZone(text);
  if (!zone) return std::nullopt;
  return DataValue{.datatype = kDateTimeStamp, .spelling = local + ' ' + std::to_string(*zone)};
}

std::optional<DataValue> ParseHexBinary(std::string_view text) {
  if (text.size() % 2 != 0 || !std::ranges::all_of(text, absl::ascii_isxdigit)) return std::nullopt;
  return DataValue{.datatype = kHexBinary, .spelling = absl::AsciiStrToUpper(std::string(text))};
}

std::optional<DataValue> ParseBase64Binary(std::string_view text) {
  std::string packed(text);
  std::erase_if(packed, absl::ascii_isspace);
  std::string bytes;
  if (!absl::Base64Unescape(packed, &bytes) || absl::Base64Escape(bytes) != packed) {
    return std::nullopt;
  }
  return DataValue{.datatype = kBase64Binary, .spelling = packed};
}

}  // namespace elsat
