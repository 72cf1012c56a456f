#include "elsat/ontology/io/encoding.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/ascii.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "elsat/base/error.h"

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

// The length of the sequence of several bytes at the start of `text`, or 0 if it is ill-formed.
size_t SequenceLength(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const size_t length = 2 + (first >= 0xE0 ? 1 : 0) + (first >= 0xF0 ? 1 : 0);
  if (first < 0xC2 || first > 0xF4 || text.size() < length) return 0;
  if (!std::ranges::all_of(text.substr(1, length - 1), ContinuesUtf8)) return 0;
  const auto second = static_cast<unsigned char>(text[1]);
  const bool overlong = (first == 0xE0 && second < 0xA0) || (first == 0xF0 && second < 0x90);
  const bool no_character = (first == 0xED && second > 0x9F) || (first == 0xF4 && second > 0x8F);
  return overlong || no_character ? 0 : length;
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
  for (size_t at = 0; at < text.size();) {
    if (uint64_t word = 0; text.size() - at >= sizeof word) {
      std::memcpy(&word, &text[at], sizeof word);
      if ((word & 0x8080808080808080U) == 0) {
        at += sizeof word;
        continue;
      }
    }
    const size_t length = (text[at] & 0x80) == 0 ? 1 : SequenceLength(text.substr(at));
    if (length == 0) return at;
    at += length;
  }
  return std::string_view::npos;
}

uint32_t ColumnAfter(std::string_view text) {
  text.remove_prefix(text.rfind('\n') + 1);
  return text.size() - std::ranges::count_if(text, ContinuesUtf8) + 1;
}

}  // namespace elsat
