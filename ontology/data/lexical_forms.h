// From the spelling of a literal to its value, by XML Schema 1.1. Each gives none if it is ill
// formed.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "elsat/ontology/data/datatypes.h"

namespace elsat {

// Numbers are exact, at any length.
std::optional<DataValue> ParseDecimal(std::string_view text, bool with_point);
std::optional<DataValue> ParseFraction(std::string_view text);
// An empty bound is none.
bool IntegerIsBetween(const std::string& integer, const char* lowest, const char* highest);

// +0 and -0 are two values, and NaN is one.
std::optional<DataValue> ParseFloatingPoint(std::string_view text, Datatype float_or_double);
std::optional<DataValue> ParseBoolean(std::string_view text);
std::optional<DataValue> ParseString(std::string_view text);
// One instant in two time zones is two values, as OWL 2 has it.
std::optional<DataValue> ParseDateTime(std::string_view text);
std::optional<DataValue> ParseHexBinary(std::string_view text);
std::optional<DataValue> ParseBase64Binary(std::string_view text);

}  // namespace elsat
