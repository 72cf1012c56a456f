// Keeps text from an input from acting on the terminal, page or spreadsheet that shows it.
#pragma once

#include <string>
#include <string_view>

namespace elsat {

// The text as valid UTF-8 on one line. Control characters, line separators and bidirectional
// overrides are spelled out, as in \u001B, and so are bytes that are no UTF-8, as in \xFF.
std::string Printable(std::string_view text);

// Whether Printable has nothing to look at. This is much faster.
inline bool IsPrintableAscii(std::string_view text) {
  unsigned char found = 0;  // without an early exit, the loop is vectorised
  for (const char byte : text) {
    found |= static_cast<unsigned char>(static_cast<unsigned char>(byte - ' ') > '~' - ' ');
  }
  return found == 0;
}

// Whether a spreadsheet would take a cell that starts so for a formula, or for a quoted one.
bool StartsActiveCell(std::string_view text);

// The printable text, behind an apostrophe if it starts an active cell.
std::string TsvCell(std::string_view text);

// The same for a literal in functional syntax, whose quotes stay if they are harmless.
std::string TsvLiteral(std::string_view literal);

}  // namespace elsat
