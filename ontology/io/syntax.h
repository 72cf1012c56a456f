// Tells a document's syntax from its content, since a name that ends in .owl says nothing.
#pragma once

#include <cstdint>

#include "elsat/ontology/io/source.h"

namespace elsat {

// N-Triples is a part of Turtle.
enum class Syntax : uint8_t { kFunctional, kObo, kRdfXml, kTurtle, kOwlXml, kManchester, kKrss };

// Throws an Error that says what the file is instead, if it is no ontology.
Syntax DetectSyntax(const Source& source);

}  // namespace elsat
