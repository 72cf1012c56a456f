// SWRL rules as the OWL API spells them in Manchester syntax: A(?x), p(?x, ?y) -> B(?y).
#pragma once

#include <string_view>

#include "elsat/ontology/manchester/expressions.h"

namespace elsat {

// Where the IRI of a variable such as ?x is.
inline constexpr std::string_view kRuleVariables = "urn:swrl:var#";

// Parses what follows "Rule:". `parser` works on `in`.
TermId ParseManchesterRule(Scanner& in, ExpressionParser& parser, Terms& terms);

}  // namespace elsat
