// Keeps text from an input from acting on the terminal or page that shows it.
#pragma once

#include <string>
#include <string_view>

namespace elsat {

// The text as valid UTF-8 on one line. Control characters, line separators and bidirectional
// overrides are spelled out, as in \u001B, and so are bytes that are no UTF-8, as in \xFF.
std::string Printable(std::string_view text);

// Whether the text holds a byte below the space. This is much faster than Printable.
inline bool HasControlByte(std::string_view text) {
  unsigned char found = 0;  // without an early exit, the loop is vectorised
  for (const char byte : text)
    found |= static_cast<unsigned char>(static_cast<unsigned char>(byte) < ' ');
  return found != 0;
}

}  // namespace elsat
