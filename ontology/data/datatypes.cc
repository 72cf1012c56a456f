#include "elsat/ontology/data/datatypes.h"

#include <array>

#include "elsat/ontology/data/lexical_forms.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/xml/canonical.h"

namespace elsat {
namespace {

using enum Datatype;

constexpr std::array<DatatypeInfo, 21> kInfos = {{
    {kOwl, "real", true},
    {kOwl, "rational", false},
    {kXsd, "decimal", false},
    {kXsd, "integer", false},
    {kXsd, "nonNegativeInteger", false},
    {kRdf, "PlainLiteral", true},
    {kXsd, "string", false},
    {kXsd, "normalizedString", false},
    {kXsd, "token", false},
    {kXsd, "NMTOKEN", false},
    {kXsd, "Name", false},
    {kXsd, "NCName", false},
    {kXsd, "dateTime", true},
    {kXsd, "dateTimeStamp", false},
    {kXsd, "hexBinary", true},
    {kXsd, "base64Binary", true},
    {kXsd, "anyURI", true},
    {kRdf, "XMLLiteral", true},
    {kXsd, "float", true},
    {kXsd, "double", true},
    {kXsd, "boolean", true},
}};

// The lexical form of a fresh value is a letter for its datatype, then its number.
constexpr std::string_view kFresh = "urn:elsat:fresh-value";
constexpr std::string_view kVariable = "urn:elsat:any-value";

constexpr std::array<IntegerRange, 11> kIntegerRanges = {{
    {"positiveInteger", "1", ""},
    {"nonPositiveInteger", "", "0"},
    {"negativeInteger", "", "-1"},
    {"long", "-9223372036854775808", "9223372036854775807"},
    {"int", "-2147483648", "2147483647"},
    {"short", "-32768", "32767"},
    {"byte", "-128", "127"},
    {"unsignedLong", "0", "18446744073709551615"},
    {"unsignedInt", "0", "4294967295"},
    {"unsignedShort", "0", "65535"},
    {"unsignedByte", "0", "255"},
}};

bool Is(std::string_view iri, std::string_view prefix, std::string_view name) {
  return iri.size() == prefix.size() + name.size() && iri.ends_with(name) &&
         iri.starts_with(prefix);
}

std::optional<DataValue> Parse(std::string_view text, Datatype datatype) {
  if (datatype >= kPlainLiteral && datatype <= kNcName) return ParseString(text);
  if (datatype == kXmlLiteral) {
    return DataValue{.datatype = datatype,
                     .spelling = CanonicalXml(text).value_or(std::string(text))};
  }
  // White space around a number or a date is common in RDF/XML, and XML Schema drops it.
  text = Trimmed(text);
  switch (datatype) {
    case kRational:
      return ParseFraction(text);
    case kDecimal:
    case kInteger:
    case kNonNegativeInteger:
      return ParseDecimal(text, /*with_point=*/datatype == kDecimal);
    case kDateTime:
    case kDateTimeStamp:
      return ParseDateTime(text);
    case kHexBinary:
      return ParseHexBinary(text);
    case kBase64Binary:
      return ParseBase64Binary(text);
    case kAnyUri:
      return DataValue{.datatype = datatype, .spelling = std::string(text)};
    case kFloat:
    case kDouble:
      return ParseFloatingPoint(text, datatype);
    case kBoolean:
      return ParseBoolean(text);
    default:
      return std::nullopt;  // owl:real has no literals
  }
}

}  // namespace

std::span<const DatatypeInfo> DatatypeInfos() { return kInfos; }

const IntegerRange* FindIntegerRange(std::string_view iri) {
  for (const IntegerRange& range : kIntegerRanges) {
    if (Is(iri, kXsd, range.name)) return &range;
  }
  return nullptr;
}

std::optional<DatatypeMatch> MatchDatatype(std::string_view iri) {
  for (size_t index = 0; index < kInfos.size(); ++index) {
    const auto datatype = static_cast<Datatype>(index);
    if (Is(iri, kInfos[index].prefix, kInfos[index].name)) {
      return DatatypeMatch{datatype, true, datatype < kFloat};
    }
  }
  if (const IntegerRange* const range = FindIntegerRange(iri)) {
    const bool natural = *range->lowest == '0' || *range->lowest == '1';
    return DatatypeMatch{natural ? kNonNegativeInteger : kInteger, false, false};
  }
  if (Is(iri, kXsd, "language")) return DatatypeMatch{kNcName, false, false};
  return std::nullopt;
}

DataValue ValueOf(const Terms& terms, TermId literal) {
  const std::string_view text = terms.text(terms.operand(literal, 0));
  const TermId type_or_tag = terms.operand(literal, 1);
  const std::string_view iri = terms.text(type_or_tag);
  if (terms.kind(type_or_tag) == Kind::kText) {
    return {.datatype = kPlainLiteral, .spelling = std::string(text) + '@' + std::string(iri)};
  }
  if (iri == kVariable) return {.status = DataValue::Status::kVariable};
  if (iri == kFresh && !text.empty() && static_cast<size_t>(text[0] - 'a') < kInfos.size()) {
    // No spelling of an ordinary value begins with a byte that UTF-8 lacks.
    return {.datatype = static_cast<Datatype>(text[0] - 'a'),
            .spelling = '\xFF' + std::string(text)};
  }
  const std::optional<DatatypeMatch> match = MatchDatatype(iri);
  if (!match) return {.status = DataValue::Status::kUnknownDatatype};
  const std::optional<DataValue> value = Parse(text, match->smallest_superset);
  const IntegerRange* const range = match->exact ? nullptr : FindIntegerRange(iri);
  if (!value || value->datatype < match->smallest_superset ||
      (range != nullptr && !IntegerIsBetween(value->spelling, range->lowest, range->highest))) {
    return {.status = DataValue::Status::kIllFormed};
  }
  return *value;
}

TermId FreshValue(Terms& terms, Datatype datatype, uint32_t number) {
  const auto letter = static_cast<char>('a' + static_cast<int>(datatype));
  return terms.Literal(letter + std::to_string(number), terms.Leaf(Kind::kDatatype, kFresh));
}

TermId VariableValue(Terms& terms, uint32_t number) {
  return terms.Literal(std::to_string(number), terms.Leaf(Kind::kDatatype, kVariable));
}

}  // namespace elsat
