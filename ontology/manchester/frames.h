// The frames of a Manchester document as axioms.
#pragma once

#include <optional>
#include <string_view>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/manchester/expressions.h"

namespace elsat {

// What the frame that starts with this keyword, such as "Class:", is about.
std::optional<Kind> KindOfFrame(std::string_view keyword);

// Passes one token of any kind.
void SkipManchesterToken(Scanner& in);

// Parses from the ontology's annotations to the end. Imports are passed over.
void ParseManchesterFrames(Scanner in, Lexicon& lexicon, Reading& reading);

}  // namespace elsat
