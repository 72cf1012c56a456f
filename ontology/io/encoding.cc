#include "elsat/ontology/io/encoding.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "elsat/base/error.h"
#include "elsat/base/utf8.h"

namespace elsat {
namespace {

using namespace std::string_view_literals;

std::string DeclaredEncoding(std::string_view text) {
  if (!text.starts_with("<?xml")) return {};
  text = text.substr(0, 200);
  text = text.substr(0, text.find("?>"));
  const size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (open == std::string_view::npos) return {};
  std::string name(text.substr(open + 1, text.find(text[open], open + 1) - open - 1));
  absl::AsciiStrToUpper(&name);
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return name.starts_with("UTF") || name.ends_with("ASCII") ? "" : name;
}

}  // namespace

std::string ForeignEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.size() >= 4) {
    const auto zero = [&](size_t at) { return bytes[at] == '\0'; };
    if (!zero(0) && zero(1) && !zero(2) && zero(3)) return "UTF-16LE";
    if (zero(0) && !zero(1) && zero(2) && !zero(3)) return "UTF-16BE";
  }
  return DeclaredEncoding(bytes);
}

Bytes ConvertToUtf8(std::string_view bytes, const std::string& encoding, const std::string& file) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<intptr_t>(converter) == -1) {
    throw Error({file, 1}, "the encoding \"" + encoding + "\" is unknown; save the file as UTF-8");
  }
  const absl::Cleanup closer = [converter] { iconv_close(converter); };
  Bytes text;
  char* in = const_cast<char*>(bytes.data());  // iconv does not write through it
  for (size_t left = bytes.size(); left > 0;) {
    const std::span<char> spare = text.Spare(size_t{1} << 16);
    char* out = spare.data();
    size_t room = spare.size();
    const bool stopped = iconv(converter, &in, &left, &out, &room) == static_cast<size_t>(-1);
    text.Grow(spare.size() - room);
    if (stopped && errno != E2BIG) {
      const auto line = static_cast<uint32_t>(std::ranges::count(text.view(), '\n') + 1);
      throw Error({file, line, ColumnAfter(text.view())},
                  "the bytes here are not " + encoding + ", the encoding that the file starts in");
    }
  }
  return text;
}

size_t FindInvalidUtf8(std::string_view text) {
  constexpr uint64_t kHighBits = 0x8080808080808080U;
  for (size_t at = 0; at < text.size();) {
    for (std::array<uint64_t, 8> words; text.size() - at > sizeof words; at += sizeof words) {
      std::memcpy(words.data(), &text[at], sizeof words);
      uint64_t all = 0;
      for (const uint64_t word : words) all |= word;
      if ((all & kHighBits) != 0) break;
    }
    for (uint64_t word = 0; text.size() - at > sizeof word; at += sizeof word) {
      std::memcpy(&word, &text[at], sizeof word);
      if ((word & kHighBits) != 0) break;
    }
    while (at + 1 < text.size() && static_cast<unsigned char>(text[at]) < 0x80) ++at;
    const size_t length = DecodeUtf8(text.substr(at)).length;
    if (length == 0) return at;
    at += length;
  }
  return std::string_view::npos;
}

void AppendUtf8(std::string& text, uint32_t code) {
  const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const uint32_t lead = following == 0 ? 0 : 0xFF80U >> following;
  text += static_cast<char>(lead | code >> 6 * following);
  for (int at = following; at-- > 0;) text += static_cast<char>(0x80 | (code >> 6 * at & 0x3F));
}

size_t ReplaceControls(std::string& text, size_t start) {
  while (start < text.size() && LengthOfControl({&text[start], text.size() - start}) == 0) ++start;
  if (start == text.size()) return 0;
  const std::string tail = text.substr(start);
  text.erase(start);
  size_t count = 0;
  for (std::string_view rest = tail; !rest.empty();) {
    const size_t length = LengthOfControl(rest);
    count += length > 0 ? 1 : 0;
    text += length > 0 ? kReplacementCharacter : rest.substr(0, 1);
    rest.remove_prefix(std::max<size_t>(length, 1));
  }
  return count;
}

void AppendEscapedString(std::string& text, std::string_view value) {
  static constexpr ByteSet kSpecial("\"\\");
  text += '"';
  while (AppendPlain(text, value, kSpecial)) {
    const size_t control = LengthOfControl(value);
    if (const size_t which = "\"\\\n\r\t"sv.find(value[0]); which != std::string_view::npos) {
      text.append("\\") += "\"\\nrt"[which];
    } else if (control > 0) {
      absl::StrAppendFormat(&text, "\\u%04X", DecodeUtf8(value).code);
    } else {
      text += value[0];
    }
    value.remove_prefix(std::max<size_t>(control, 1));
  }
  text += '"';
}

std::string OnOneLine(std::string_view text) {
  static constexpr ByteSet kControls("");
  std::string line;
  while (AppendPlain(line, text, kControls)) {
    const size_t length = LengthOfControl(text);
    line += length > 0 || static_cast<unsigned char>(text[0]) < ' ' ? ' ' : text[0];
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return line;
}

size_t LengthOfInvisible(std::string_view text) {
  if (text.empty()) return 0;
  const auto [code, length] = DecodeUtf8(text);
  const bool invisible = code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x200E ||
                         code == 0x200F || code == 0x2028 || code == 0x2029 || code == 0x202F ||
                         code == 0x205F || code == 0x2060 || code == 0x3000 || code == 0xFEFF;
  return invisible ? length : 0;
}

bool HasNoWidth(std::string_view invisible) {
  const uint32_t code = DecodeUtf8(invisible).code;
  return (code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF;
}

size_t CountLineEnds(std::string_view text) {
  size_t count = 0;
  // A count that fits a byte is vectorised much better.
  for (; !text.empty(); text.remove_prefix(std::min<size_t>(text.size(), 240))) {
    uint8_t some = 0;
    for (const char byte : text.substr(0, 240)) some += byte == '\n' ? 1 : 0;
    count += some;
  }
  return count;
}

uint32_t ColumnAfter(std::string_view text) {
  return CountCharacters(text.substr(text.rfind('\n') + 1)) + 1;
}

}  // namespace elsat
