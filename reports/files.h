// What formats and their files are called, and what writing an ontology to one loses.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/write.h"
#include "elsat/reports/format.h"

namespace elsat {

// As --format has it, and back. An unknown name is an Error.
std::string_view NameOf(Format format);
Format FormatNamed(std::string_view name);

// In any case of letters, and also before a final ".gz".
bool HasExtension(std::string_view path, std::string_view extension);
std::optional<Format> FormatOfFile(std::string_view path);

// JSON is OBO Graphs. No value for a format that holds no ontology.
std::optional<OutputSyntax> OutputSyntaxOf(Format format);

// What the readers have left out, and a written ontology therefore lacks.
std::vector<Omission> UnwrittenOmissions(const Ontology& ontology, bool keep_imports);

Warning WarningOf(const Omission& omission, const Ontology& ontology);
Warning WarningOf(const WritingLoss& loss, const Ontology& ontology);

}  // namespace elsat
