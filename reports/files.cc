#include "elsat/reports/files.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/obo/tags.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

// In the order of Format.
constexpr auto kFormatNames =
    std::to_array<std::string_view>({"text", "tsv", "json", "markdown", "html", "dot", "ofn", "ttl",
                                     "rdfxml", "nt", "owx", "omn", "obo", "obographs"});

constexpr auto kExtensions = std::to_array<std::pair<std::string_view, Format>>({
    {".tsv", Format::kTsv},
    {".json", Format::kJson},
    {".jsonl", Format::kJson},
    {".md", Format::kMarkdown},
    {".html", Format::kHtml},
    {".htm", Format::kHtml},
    {".dot", Format::kDot},
    {".gv", Format::kDot},
    {".ofn", Format::kOfn},
    {".ttl", Format::kTtl},
    {".owl", Format::kRdfXml},
    {".rdf", Format::kRdfXml},
    {".rdfxml", Format::kRdfXml},
    {".nt", Format::kNt},
    {".owx", Format::kOwx},
    {".omn", Format::kOmn},
    {".obo", Format::kOboFlat},
});

constexpr auto kOutputSyntaxes = std::to_array<std::pair<Format, OutputSyntax>>({
    {Format::kOfn, OutputSyntax::kFunctional},
    {Format::kRdfXml, OutputSyntax::kRdfXml},
    {Format::kTtl, OutputSyntax::kTurtle},
    {Format::kNt, OutputSyntax::kNTriples},
    {Format::kOwx, OutputSyntax::kOwlXml},
    {Format::kOmn, OutputSyntax::kManchester},
    {Format::kOboFlat, OutputSyntax::kObo},
    {Format::kOboGraphs, OutputSyntax::kOboGraphs},
    {Format::kJson, OutputSyntax::kOboGraphs},
});

}  // namespace

std::string_view NameOf(Format format) { return kFormatNames[static_cast<size_t>(format)]; }

Format FormatNamed(std::string_view name) {
  const auto* const found = std::ranges::find(kFormatNames, name);
  if (found != kFormatNames.end()) return static_cast<Format>(found - kFormatNames.begin());
  std::string names;
  for (const std::string_view one : kFormatNames) names.append(names.empty() ? "" : ", ") += one;
  throw Error("there is no format \"" + std::string(name) + "\"; choose from " + names);
}

bool HasExtension(std::string_view path, std::string_view extension) {
  const std::string name = absl::AsciiStrToLower(std::string(path));
  return name.ends_with(extension) || name.ends_with(std::string(extension) + ".gz");
}

std::optional<Format> FormatOfFile(std::string_view path) {
  for (const auto& [extension, format] : kExtensions) {
    if (HasExtension(path, extension)) return format;
  }
  return std::nullopt;
}

std::optional<OutputSyntax> OutputSyntaxOf(Format format) {
  for (const auto& [one, syntax] : kOutputSyntaxes) {
    if (one == format) return syntax;
  }
  return std::nullopt;
}

// Rules are written all the same.
std::vector<Omission> UnwrittenOmissions(const Ontology& ontology, bool keep_imports) {
  std::vector<Omission> omissions = ontology.omissions();
  std::erase_if(omissions, [&](const Omission& omission) {
    return omission.what == kSwrlRules || omission.what == kMisspeltOboTags ||
           (keep_imports &&
            (omission.first.file != FileId(0) || omission.what.starts_with("imports")));
  });
  return omissions;
}

Warning WarningOf(const Omission& omission, const Ontology& ontology) {
  return {ontology.Locate(omission.first),
          absl::StrFormat("%s: %d left out, the first here", omission.what, omission.count)};
}

Warning WarningOf(const WritingLoss& loss, const Ontology& ontology) {
  const AxiomId axiom = loss.first ? ontology.FindAxiom(loss.first) : AxiomId();
  return {axiom ? ontology.Locate(ontology.place(axiom)) : Location(),
          absl::StrFormat("lost in this syntax: %s (%s%s)", loss.what, Count(loss.count, "time"),
                          axiom ? ", first here" : "")};
}

}  // namespace elsat
