// The built-in datatypes, and the values that literals denote.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "elsat/ontology/terms.h"

namespace elsat {

// The datatypes of OWL 2 EL, and the three others whose values elsat compares. They form chains:
// each is a proper subset of the one before it, unless it begins a family. Families are disjoint.
enum class Datatype : uint8_t {
  kReal,
  kRational,
  kDecimal,
  kInteger,
  kNonNegativeInteger,
  kPlainLiteral,
  kString,
  kNormalizedString,
  kToken,
  kNmtoken,
  kName,
  kNcName,
  kDateTime,
  kDateTimeStamp,
  kHexBinary,
  kBase64Binary,
  kAnyUri,
  kXmlLiteral,
  kFloat,
  kDouble,
  kBoolean,
};

struct DatatypeInfo {
  std::string_view prefix;
  std::string_view name;
  bool begins_family;
};

// In the order of Datatype.
std::span<const DatatypeInfo> DatatypeInfos();

struct DatatypeMatch {
  Datatype smallest_superset;
  bool exact;       // xsd:int, say, is only a part of xsd:integer
  bool in_profile;  // exact, and a datatype of OWL 2 EL
};

// None for rdfs:Literal and for a datatype that is not built in.
std::optional<DatatypeMatch> MatchDatatype(std::string_view iri);

// A datatype of XML Schema that is a range of integers. An empty bound is none.
struct IntegerRange {
  std::string_view name;
  const char* lowest;
  const char* highest;
};

// Null for any other datatype, and for xsd:integer and xsd:nonNegativeInteger.
const IntegerRange* FindIntegerRange(std::string_view iri);

struct DataValue {
  enum class Status : uint8_t { kKnown, kUnknownDatatype, kIllFormed, kVariable };

  Status status = Status::kKnown;
  Datatype datatype = Datatype::kReal;  // the smallest that holds it
  std::string spelling;                 // one for each value of that datatype
};

// Two known values are the same value exactly when their datatypes and spellings are equal.
DataValue ValueOf(const Terms& terms, TermId literal);

// Literals for questions about all values. The first denotes a value that no ordinary literal is
// taken to denote, in that datatype and in no smaller one; another `number` gives another value.
TermId FreshValue(Terms& terms, Datatype datatype, uint32_t number);
inline bool IsFresh(const DataValue& value) { return value.spelling.starts_with('\xFF'); }
// Of this one nothing is known.
TermId VariableValue(Terms& terms, uint32_t number);

}  // namespace elsat
