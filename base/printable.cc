#include "elsat/base/printable.h"

#include <algorithm>
#include <cstdint>

#include "elsat/base/utf8.h"

namespace elsat {
namespace {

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
    const auto [code, length] = DecodeUtf8(text.substr(at));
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

bool StartsActiveCell(std::string_view text) {
  const size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos && std::string_view("=+-@\"").find(text[first]) < 5;
}

std::string TsvCell(std::string_view text) {
  return (StartsActiveCell(text) ? "'" : "") + Printable(text);
}

// A reader of tables drops the quotes, and takes two for one that does not close the cell.
std::string TsvLiteral(std::string_view literal) {
  const bool harmless = literal.starts_with('"') && !StartsActiveCell(literal.substr(1)) &&
                        std::ranges::count(literal, '"') == 2;
  return harmless || literal == R"("")" ? Printable(literal) : TsvCell(literal);
}

}  // namespace elsat
