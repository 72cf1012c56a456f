// Character encodings: telling them, converting them, and checking UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "elsat/ontology/io/bytes.h"

namespace elsat {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
inline constexpr std::string_view kReplacementCharacter = "\xEF\xBF\xBD";

// The encoding other than UTF-8 that a byte-order mark, a pattern of zero bytes or an XML
// declaration shows, or empty.
std::string ForeignEncoding(std::string_view bytes);

// Errors name `file`.
Bytes ConvertToUtf8(std::string_view bytes, const std::string& encoding, const std::string& file);

// The offset of the first sequence that is not UTF-8, or npos.
size_t FindInvalidUtf8(std::string_view text);

// Mends UTF-16 surrogates that were encoded one by one: a pair becomes its character, and a single
// one the replacement character.
std::string WithoutSurrogates(std::string_view text);

// The column, in characters, of what follows this text.
uint32_t ColumnAfter(std::string_view text);

}  // namespace elsat
