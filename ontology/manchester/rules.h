// SWRL rules as the OWL API spells them in Manchester syntax: A(?x), p(?x, ?y) -> B(?y).
#pragma once

#include "elsat/ontology/manchester/expressions.h"

namespace elsat {

// Parses what follows "Rule:". `parser` works on `in`.
TermId ParseManchesterRule(Scanner& in, ExpressionParser& parser, Terms& terms);

}  // namespace elsat
