// Tells a document's syntax from its content, since a name that ends in .owl says nothing.
#pragma once

#include <cstdint>
#include <string_view>

#include "elsat/ontology/io/source.h"

namespace elsat {

// N-Triples is a part of Turtle. Of RF2, a file is one table.
enum class Syntax : uint8_t {
  kFunctional,
  kObo,
  kRdfXml,
  kTurtle,
  kOwlXml,
  kManchester,
  kKrss,
  kOboGraphs,
  kRf2
};

// Throws an Error that says what the file is instead, if it is no ontology.
Syntax DetectSyntax(const Source& source);

// Whether a name in lower case suggests an ontology. That only helps to choose among many files.
bool HasOntologyExtension(std::string_view name);

}  // namespace elsat
