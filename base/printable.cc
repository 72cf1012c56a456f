#include "elsat/base/printable.h"

#include <array>
#include <cstdint>

namespace elsat {
namespace {

struct Character {
  uint32_t code = 0;
  size_t length = 0;  // 0 for a sequence that is no UTF-8
};

Character Decode(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const size_t length = lead < 0xC0 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (length == 0 || length > text.size()) return {};
  uint32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return {};
    code = (code << 6) | (byte & 0x3F);
  }
  constexpr std::array<uint32_t, 5> kLeast = {0, 0, 0x80, 0x800, 0x10000};
  if (code < kLeast[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return {};
  return {code, length};
}

bool IsControl(uint32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

void AppendHex(std::string& out, std::string_view prefix, uint32_t value, int digits) {
  out += prefix;
  while (digits-- > 0) out += "0123456789ABCDEF"[(value >> (4 * digits)) & 15];
}

}  // namespace

std::string Printable(std::string_view text) {
  std::string out;
  size_t copied = 0;
  for (size_t at = 0; at < text.size();) {
    const auto [code, length] = Decode(text.substr(at));
    if (length != 0 && !IsControl(code)) {
      at += length;
      continue;
    }
    out += text.substr(copied, at - copied);
    if (length == 0) {
      AppendHex(out, "\\x", static_cast<uint8_t>(text[at++]), 2);
    } else {
      AppendHex(out, "\\u", code, 4);
    }
    copied = at += length;
  }
  out += text.substr(copied);
  return out;
}

}  // namespace elsat
