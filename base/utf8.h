// Takes UTF-8 apart.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace elsat {

constexpr bool ContinuesUtf8(char byte) { return (byte & 0xC0) == 0x80; }

inline size_t CountCharacters(std::string_view text) {
  return text.size() - std::ranges::count_if(text, ContinuesUtf8);
}

struct Utf8Character {
  uint32_t code = 0;
  size_t length = 0;  // in bytes; 0 for a sequence that is no UTF-8
};

// The first character of a text that is not empty.
constexpr Utf8Character DecodeUtf8(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const size_t length = lead < 0xC0 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (length == 0 || length > text.size()) return {};
  uint32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!ContinuesUtf8(byte)) return {};
    code = (code << 6) | (byte & 0x3F);
  }
  constexpr std::array<uint32_t, 5> kLeast = {0, 0, 0x80, 0x800, 0x10000};
  if (code < kLeast[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return {};
  return {code, length};
}

}  // namespace elsat
