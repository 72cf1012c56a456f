// The regular expressions of XML Schema.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "elsat/ontology/data/language.h"

namespace elsat {

inline constexpr char32_t kLastCharacter = 0x10FFFF;

// A byte that is no UTF-8 stands for itself.
std::u32string CharactersOf(std::string_view text);

// The texts that match the whole pattern. None if it is ill formed or names a block of Unicode.
std::optional<Language> ParsePattern(std::string_view pattern);

}  // namespace elsat
