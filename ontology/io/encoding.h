// Character encodings: telling them, converting them, and checking UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "elsat/ontology/io/bytes.h"

namespace elsat {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

// The encoding other than UTF-8 that a byte-order mark, a pattern of zero bytes or an XML
// declaration shows, or empty.
std::string ForeignEncoding(std::string_view bytes);

// Errors name `file`.
Bytes ConvertToUtf8(std::string_view bytes, const std::string& encoding, const std::string& file);

// The offset of the first sequence that is not UTF-8, or npos.
size_t FindInvalidUtf8(std::string_view text);

constexpr bool ContinuesUtf8(char byte) { return (byte & 0xC0) == 0x80; }

// The column, in characters, of what follows this text.
uint32_t ColumnAfter(std::string_view text);

}  // namespace elsat
