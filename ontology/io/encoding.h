// Character encodings: telling them, converting them, and checking UTF-8.
#pragma once

#include <array>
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
// Makes those from `start` on the replacement character, and gives their number.
size_t ReplaceControls(std::string& text, size_t start);
// In double quotes, with the escapes that Turtle and JSON share.
void AppendEscapedString(std::string& text, std::string_view value);
// For a comment: with a space for each of those, and for each tab and line end.
std::string OnOneLine(std::string_view text);

// The bytes at which a writer must look: the given ones, and those that may start a control
// character or one that XML forbids.
class ByteSet {
 public:
  constexpr explicit ByteSet(std::string_view bytes) {
    for (size_t byte = 0; byte < ' '; ++byte) members_[byte] = true;
    members_[0x7F] = members_[0xC2] = members_[0xEF] = true;
    for (const char byte : bytes) members_[static_cast<unsigned char>(byte)] = true;
  }

  constexpr bool Has(char byte) const { return members_[static_cast<unsigned char>(byte)]; }

 private:
  std::array<bool, 256> members_ = {};
};

// Moves the start of `rest`, up to the first of these bytes, to the end of `text`. Gives whether
// anything is left.
inline bool AppendPlain(std::string& text, std::string_view& rest, const ByteSet& special) {
  size_t count = 0;
  while (count < rest.size() && !special.Has(rest[count])) ++count;
  text.append(rest.data(), count);
  rest.remove_prefix(count);
  return !rest.empty();
}

// The length of the character at the start of the text if it is past ASCII and nobody can see it,
// as a no-break space or a byte-order mark; else 0.
size_t LengthOfInvisible(std::string_view text);
// Whether such a character has no width.
bool HasNoWidth(std::string_view invisible);

size_t CountLineEnds(std::string_view text);

// The column, in characters, of what follows this text.
uint32_t ColumnAfter(std::string_view text);

}  // namespace elsat
