// The datatype map of OWL 2 (Structural Specification, section 4): value spaces and facets.

#include <absl/strings/ascii.h>
#include <absl/strings/escaping.h>
#include <absl/strings/str_split.h>
#include <absl/time/civil_time.h>

#include <bit>
#include <map>
#include <mutex>
#include <utility>

#include "elsat/ontology/data/pattern.h"
#include "elsat/ontology/data/value_set_parts.h"

namespace elsat {
namespace {

using enum Datatype;

}  // namespace

class ValueSets {
 public:
  using Parts = ValueSet::Parts;

  // The first letters of words. A tagged text ends in kTagMark and its tag.
  static constexpr std::u32string_view kTexts = U"slu";  // plain, tagged, and a URI
  static constexpr std::u32string_view kBinaries = U"hb";
  static constexpr std::u32string_view kOthers = U"xo";  // XML, and what no datatype has
  static constexpr char32_t kTagMark = kLastCharacter + 1;

  static ValueSet Everything() {
    Parts parts;
    for (const Axis axis : {Axis::kLocalTime, Axis::kZonedTime}) parts.line(axis) = Line::Whole();
    return ValueSet(std::move(parts)) | Space(kReal) | Space(kFloat) | Space(kDouble) |
           Space(kBoolean) | Words(kTexts, AnyText()) | Words(kOthers, AnyText()) |
           Words(kBinaries, Run(0, 0xFF, 0, kCountless));
  }

  static ValueSet Space(Datatype datatype) {
    Parts parts;
    const auto whole = [&](std::initializer_list<Axis> axes) {
      for (const Axis axis : axes) parts.line(axis) = Line::Whole();
      return ValueSet(std::move(parts));
    };
    switch (datatype) {
      case kReal:
        return whole({Axis::kInteger, Axis::kDecimal, Axis::kFraction, Axis::kIrrational});
      case kRational:
        return whole({Axis::kInteger, Axis::kDecimal, Axis::kFraction});
      case kDecimal:
        return whole({Axis::kInteger, Axis::kDecimal});
      case kInteger:
        return whole({Axis::kInteger});
      case kNonNegativeInteger:
        return Integers("0", "");
      case kDateTime:
        return whole({Axis::kLocalTime, Axis::kZonedTime});
      case kDateTimeStamp:
        return whole({Axis::kZonedTime});
      case kFloat:
      case kDouble:
        return Ranks(AxisOf(datatype), -1 - Infinity(datatype), Infinity(datatype) + 1);
      case kBoolean:
        return Ranks(Axis::kBoolean, 0, 1);
      case kHexBinary:
      case kBase64Binary:
        return Words(KindOf(datatype), Run(0, 0xFF, 0, kCountless));
      case kPlainLiteral:
        return Words(U"sl", AnyText());
      default:
        return Words(KindOf(datatype), *ParsePattern(PatternOf(datatype)));
    }
  }

  static ValueSet Integers(const char* lowest, const char* highest) {
    Parts parts;
    Line& line = parts.line(Axis::kInteger) =
        *lowest == '\0' ? Line::Whole() : Line::Above(Axis::kInteger, mpq_class(lowest), true);
    if (*highest != '\0')
      line = Without(line, Line::Above(Axis::kInteger, mpq_class(highest), false));
    return ValueSet(std::move(parts));
  }

  static ValueSet Words(std::u32string_view kinds, const Language& text,
                        const Language& tag = AnyTag()) {
    Language::Builder builder;
    const uint32_t end = builder.AddState();
    for (const char32_t kind : kinds) {
      uint32_t at = builder.Append(builder.Append(0, Language::OfWord({&kind, 1})), text);
      if (kind == 'l')
        at = builder.Append(builder.Append(at, Language::OfWord({&kTagMark, 1})), tag);
      builder.AddJump(at, end);
    }
    Parts parts;
    if (Language words = builder.Build(end); !words.empty()) {
      parts.words = std::make_shared<Language>(std::move(words));
    }
    return ValueSet(std::move(parts));
  }

  static ValueSet Single(const DataValue& value) {
    Parts parts;
    const std::u32string_view kind = KindOf(value.datatype);
    std::string_view text = value.spelling;
    if (kind.empty()) {
      const Axis axis = AxisOf(value.datatype);
      const int member = axis == Axis::kZonedTime ? ZoneOf(value) + kFarthestZone : 0;
      parts.line(axis) = Line::Point(axis, PositionOf(value), member);
      return ValueSet(std::move(parts));
    }
    std::u32string word(kind);
    if (kind == U"l") {
      const auto [words, tag] = SplitPlainLiteral(text);
      word +=
          CharactersOf(words) + kTagMark + CharactersOf(absl::AsciiStrToLower(std::string(tag)));
    } else if (kBinaries.find(kind) != kind.npos) {
      std::string bytes = kind == U"h" ? absl::HexStringToBytes(value.spelling) : "";
      if (kind == U"b") absl::Base64Unescape(value.spelling, &bytes);
      for (const char byte : bytes) word += static_cast<uint8_t>(byte);
    } else {
      word += CharactersOf(text);
    }
    parts.exceptions = {std::move(word)};
    return ValueSet(std::move(parts));
  }

  // The values to which a facet applies, and those of them that have it.
  using Facet = std::pair<ValueSet, ValueSet>;

  static std::optional<Facet> OrderFacet(bool upper, bool inclusive, const DataValue& bound) {
    const Datatype type = bound.datatype;
    if (!KindOf(type).empty() || type == kBoolean) return std::nullopt;
    Parts parts;
    const auto limit = [&](Axis axis, const mpq_class& position, bool with_bound) {
      const Line above = Line::Above(axis, position, with_bound != upper);
      parts.line(axis) = upper ? Without(Line::Whole(), above) : above;
    };
    mpq_class position = PositionOf(bound);
    if (type == kFloat || type == kDouble) {
      // The two zeros are equal in the order, and NaN has no place in it.
      if (position == 0 || position == -1) position = upper == inclusive ? 0 : -1;
      if (bound.spelling != "NaN") limit(AxisOf(type), position, inclusive);
      const ValueSet ordered = Ranks(AxisOf(type), -1 - Infinity(type), Infinity(type));
      return Facet(Space(type), ValueSet(std::move(parts)) & ordered);
    }
    if (type == kDateTime || type == kDateTimeStamp) {
      // A time without a zone is before one with a zone if it is so in every zone.
      limit(AxisOf(type), position, inclusive);
      limit(type == kDateTime ? Axis::kZonedTime : Axis::kLocalTime,
            position + (upper ? -60 : 60) * kFarthestZone, false);
      return Facet(Space(kDateTime), ValueSet(std::move(parts)));
    }
    for (const Axis axis : {Axis::kInteger, Axis::kDecimal, Axis::kFraction, Axis::kIrrational}) {
      limit(axis, position, inclusive);
    }
    return Facet(Space(kReal), ValueSet(std::move(parts)));
  }

  static std::optional<Facet> LengthFacet(bool lower, bool upper, const DataValue& length) {
    if (length.datatype != kNonNegativeInteger) return std::nullopt;
    const mpz_class number(length.spelling);
    if (number > Language::kMaxStates / 10) return std::nullopt;
    const auto with = [](uint64_t least, uint64_t most) {
      return Words(U"sluhb", Run(0, kLastCharacter, least, most));
    };
    return Facet(with(0, kCountless),
                 with(lower ? number.get_ui() : 0, upper ? number.get_ui() : kCountless));
  }

  static std::optional<Facet> PatternFacet(const DataValue& pattern) {
    const std::optional<Language> texts = ParsePattern(pattern.spelling);
    if (KindOf(pattern.datatype) != U"s" || !texts) return std::nullopt;
    return Facet(Words(kTexts, AnyText()), Words(kTexts, *texts));
  }

  // By the extended filtering of RFC 4647.
  static std::optional<Facet> TagFacet(const DataValue& range) {
    std::string pattern;
    for (const std::string& part :
         std::vector<std::string>(absl::StrSplit(absl::AsciiStrToLower(range.spelling), '-'))) {
      if (part != "*" && (part.empty() || !std::ranges::all_of(part, absl::ascii_isalnum))) {
        return std::nullopt;
      }
      if (pattern.empty()) {
        pattern = part == "*" ? "[^-]+" : part;
      } else if (part != "*") {
        pattern += "(-[^-]{2,})*-" + part;
      }
    }
    if (KindOf(range.datatype) != U"s") return std::nullopt;
    return Facet(Space(kPlainLiteral), Words(U"l", AnyText(), *ParsePattern(pattern + "(-.+)?")));
  }

 private:
  static Line Without(const Line& line, const Line& part) {
    return Line::Combine(SetOperation::kDifference, line, part);
  }

  static ValueSet Ranks(Axis axis, int64_t first, int64_t last) {
    Parts parts;
    parts.line(axis) = Without(Line::Above(axis, first, true), Line::Above(axis, last, false));
    return ValueSet(std::move(parts));
  }

  static Language Run(char32_t first, char32_t last, uint64_t least, uint64_t most) {
    Language::Builder builder;
    const uint32_t end = builder.AddState();
    uint32_t at = 0;
    for (uint64_t length = 0; length < (most == kCountless ? least : most); ++length) {
      if (length >= least) builder.AddJump(at, end);
      const uint32_t next = builder.AddState();
      builder.AddEdge(std::exchange(at, next), {first, last, next});
    }
    if (most == kCountless) builder.AddEdge(at, {first, last, at});
    builder.AddJump(at, end);
    return builder.Build(end);
  }

  static const Language& AnyText() {
    static const Language text = *ParsePattern(PatternOf(kString));
    return text;
  }
  static const Language& AnyTag() {
    static const Language tag = *ParsePattern("[^A-Z]+");
    return tag;
  }

  static std::string_view PatternOf(Datatype datatype) {
    static const std::map<Datatype, std::string_view> patterns = {
        {kNormalizedString, R"([^\t\n\r]*)"},
        {kToken, R"((\S+( \S+)*)?)"},
        {kNmtoken, R"(\c+)"},
        {kName, R"(\i\c*)"},
        {kNcName, R"([\i-[:]][\c-[:]]*)"}};
    const auto found = patterns.find(datatype);
    return found != patterns.end() ? found->second : R"([\s\S]*)";
  }

  // The first letter of a value whose smallest datatype this is. Empty if it is on an axis.
  static std::u32string_view KindOf(Datatype datatype) {
    if (datatype >= kPlainLiteral && datatype <= kNcName) {
      return datatype == kPlainLiteral ? U"l" : U"s";
    }
    if (datatype < kHexBinary || datatype > kXmlLiteral) return {};
    const size_t at = static_cast<size_t>(datatype) - static_cast<size_t>(kHexBinary);
    return std::u32string_view(U"hbux").substr(at, 1);
  }

  static Axis AxisOf(Datatype datatype) {
    static const std::map<Datatype, Axis> axes = {
        {kRational, Axis::kFraction},  {kDecimal, Axis::kDecimal},
        {kDateTime, Axis::kLocalTime}, {kDateTimeStamp, Axis::kZonedTime},
        {kFloat, Axis::kFloat},        {kDouble, Axis::kDouble},
        {kBoolean, Axis::kBoolean}};
    const auto found = axes.find(datatype);
    return found != axes.end() ? found->second : Axis::kInteger;
  }

  // Its rank. That of +0 is 0, and that of -x is -1 minus that of x.
  static int64_t Infinity(Datatype type) { return type == kFloat ? 0x7F800000 : 0x7FFL << 52; }

  static int ZoneOf(const DataValue& time) {
    const size_t space = time.spelling.find(' ');
    return space == std::string::npos ? 0 : std::stoi(time.spelling.substr(space));
  }

  static mpq_class PositionOf(const DataValue& value) {
    const std::string& text = value.spelling;
    if (value.datatype == kBoolean) return text == "true" ? 1 : 0;
    if (value.datatype == kFloat || value.datatype == kDouble) {
      if (text == "NaN") return Infinity(value.datatype) + 1;
      const auto number = std::bit_cast<double>(uint64_t{std::stoull(text)});
      const int64_t rank = value.datatype == kDouble
                               ? std::bit_cast<int64_t>(std::abs(number))
                               : std::bit_cast<int32_t>(static_cast<float>(std::abs(number)));
      return std::signbit(number) ? -1 - rank : rank;
    }
    if (value.datatype < kDateTime) return mpq_class(text);
    const size_t point = text.find('.');
    absl::CivilSecond time;
    absl::ParseCivilTime(text.substr(0, point), &time);
    const std::string digits = text.substr(point + 1, text.find(' ') - point - 1);
    mpq_class fraction('0' + digits + "/1" + std::string(digits.size(), '0'), 10);
    fraction.canonicalize();
    const mpz_class days = absl::CivilDay(time) - absl::CivilDay();
    return fraction + days * 86400 + (time - absl::CivilSecond(absl::CivilDay(time))) -
           ZoneOf(value) * 60;
  }
};

const ValueSet& ValueSet::All() {
  static const ValueSet all = ValueSets::Everything();
  return all;
}

std::optional<ValueSet> ValueSet::OfDatatype(std::string_view iri) {
  const std::optional<DatatypeMatch> match = MatchDatatype(iri);
  if (!match) return std::nullopt;
  if (const IntegerRange* const range = FindIntegerRange(iri)) {
    return ValueSets::Integers(range->lowest, range->highest);
  }
  static std::mutex mutex;
  static std::map<std::string, ValueSet, std::less<>> spaces;
  const std::lock_guard lock(mutex);
  if (const auto known = spaces.find(iri); known != spaces.end()) return known->second;
  constexpr std::string_view kLanguage = "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*";
  return spaces[std::string(iri)] = match->exact ? ValueSets::Space(match->smallest_superset)
                                                 : ValueSets::Words(U"s", *ParsePattern(kLanguage));
}

ValueSet ValueSet::OfValue(const DataValue& value) { return ValueSets::Single(value); }

std::optional<ValueSet> ValueSet::Restricted(std::string_view facet, const DataValue& value) const {
  if (value.status != DataValue::Status::kKnown) return std::nullopt;
  const std::string_view name = facet.starts_with(kXsd) ? facet.substr(kXsd.size()) : "";
  std::optional<ValueSets::Facet> found;
  if (name == "minInclusive" || name == "minExclusive" || name == "maxInclusive" ||
      name == "maxExclusive") {
    found = ValueSets::OrderFacet(name.starts_with("max"), name.ends_with("Inclusive"), value);
  } else if (name == "length" || name == "minLength" || name == "maxLength") {
    found = ValueSets::LengthFacet(name != "maxLength", name != "minLength", value);
  } else if (name == "pattern") {
    found = ValueSets::PatternFacet(value);
  } else if (facet == std::string(kRdf) + "langRange") {
    found = ValueSets::TagFacet(value);
  }
  if (!found || !(*this - found->first).empty()) return std::nullopt;
  return *this & found->second;
}

}  // namespace elsat
