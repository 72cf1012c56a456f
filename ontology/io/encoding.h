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

void AppendUtf8(std::string& text, uint32_t code);

// The length of the control character other than a tab or a line end that starts the text, or 0.
inline size_t LengthOfControl(std::string_view text) {
  const auto byte = static_cast<unsigned char>(text[0]);
  if (byte == 0xC2) return text.size() > 1 && static_cast<unsigned char>(text[1]) < 0xA0 ? 2 : 0;
  return (byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r') || byte == 0x7F ? 1 : 0;
}
// Makes those from `start` on the replacement character, and says whether there were any.
bool ReplaceControls(std::string& text, size_t start);

// The length of the character at the start of the text if it is past ASCII and nobody can see it,
// as a no-break space or a byte-order mark; else 0.
size_t LengthOfInvisible(std::string_view text);
// Whether such a character has no width.
bool HasNoWidth(std::string_view invisible);

// The column, in characters, of what follows this text.
uint32_t ColumnAfter(std::string_view text);

}  // namespace elsat
