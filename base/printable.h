// Keeps text from an input from acting on the terminal or page that shows it.
#pragma once

#include <string>
#include <string_view>

namespace elsat {

// The text as valid UTF-8 on one line. Control characters, line separators and bidirectional
// overrides are spelled out, as in \u001B, and so are bytes that are no UTF-8, as in \xFF.
std::string Printable(std::string_view text);

}  // namespace elsat
