// The linker puts these in the place of the C library's functions that would load shared objects.
// In a static program those work only beside the very C library that it was built with.

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "elsat/ontology/io/encoding.h"

namespace {

// One whose units are code points, or for two bytes those of UTF-16.
struct Encoding {
  std::string_view name;
  size_t width;
  bool big_endian = false;

  uint32_t UnitAt(const char* bytes) const {
    uint32_t unit = 0;
    for (size_t at = 0; at < width; ++at) {
      unit = (unit << 8) | static_cast<uint8_t>(bytes[big_endian ? at : width - 1 - at]);
    }
    return unit;
  }

  // Takes the first character off the text.
  std::optional<uint32_t> Take(std::string_view& text) const {
    if (text.size() < width) return std::nullopt;
    uint32_t code = UnitAt(text.data());
    size_t length = width;
    if (width == 2 && code >> 10 == 0x36 && text.size() >= 4 && UnitAt(&text[2]) >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3FF) << 10) + (UnitAt(&text[2]) & 0x3FF);
      length = 4;
    }
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return std::nullopt;
    text.remove_prefix(length);
    return code;
  }
};

constexpr auto kEncodings = std::to_array<Encoding>({{"ISO-8859-1", 1},
                                                     {"LATIN1", 1},
                                                     {"UTF-16LE", 2},
                                                     {"UTF-16BE", 2, true},
                                                     {"UTF-32LE", 4},
                                                     {"UTF-32BE", 4, true}});

}  // namespace

extern "C" {

void* __wrap_dlopen(const char* /*file*/, int /*mode*/) { return nullptr; }
const char* __wrap_dlerror() { return "the standalone elsat loads no library"; }

// The target is always UTF-8.
const void* __wrap_iconv_open(const char* /*to*/, const char* from) {
  const auto* const found = std::ranges::find(kEncodings, from, &Encoding::name);
  return found != kEncodings.end() ? found : reinterpret_cast<const void*>(intptr_t{-1});
}

int __wrap_iconv_close(const Encoding* /*encoding*/) { return 0; }

size_t __wrap_iconv(const Encoding* encoding, const char** in, size_t* left, char** out,
                    size_t* room) {
  constexpr size_t kLongestCharacter = 4;
  std::string_view rest(*in, *left);
  std::string text;
  int failure = 0;
  while (!rest.empty() && failure == 0) {
    if (text.size() + kLongestCharacter > *room) {
      failure = E2BIG;
    } else if (const std::optional<uint32_t> code = encoding->Take(rest)) {
      elsat::AppendUtf8(text, *code);
    } else {
      failure = EILSEQ;
    }
  }
  *in = rest.data();
  *left = rest.size();
  *out = std::ranges::copy(text, *out).out;
  *room -= text.size();
  errno = failure;
  return failure == 0 ? 0 : SIZE_MAX;
}

}  // extern "C"
