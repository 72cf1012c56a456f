// Says what a file is that is no ontology, since that tells its owner what went wrong.
#pragma once

#include <string>
#include <string_view>

namespace elsat {

inline constexpr std::string_view kWebPageMessage =
    "this is a web page, not an ontology; download the raw file instead";

// For a text whose start alone rules out every syntax; else empty.
std::string DescribeImpostor(std::string_view text);

// For a text that fits no syntax. Empty if it looks like nothing else either.
std::string DescribeStranger(std::string_view text);

}  // namespace elsat
