#include "elsat/tools/command/tasks/convert.h"

#include <absl/strings/str_format.h>

#include <utility>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/obo/tags.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"

namespace elsat {
namespace {

OutputSyntax OutputSyntaxOf(const Options& options) {
  using enum Format;
  options.RequireFormat({kOfn, kRdfXml, kTtl, kNt, kOwx, kOmn, kOboFlat, kOboGraphs});
  switch (options.format) {
    case kRdfXml:
      return OutputSyntax::kRdfXml;
    case kTtl:
      return OutputSyntax::kTurtle;
    case kNt:
      return OutputSyntax::kNTriples;
    case kOwx:
      return OutputSyntax::kOwlXml;
    case kOmn:
      return OutputSyntax::kManchester;
    case kOboFlat:
      return OutputSyntax::kObo;
    case kOboGraphs:
      return OutputSyntax::kOboGraphs;
    default:
      return OutputSyntax::kFunctional;
  }
}

// The session has warned of the omissions without a logical meaning. Rules are written all the
// same.
bool ReportOmissions(Session& session) {
  bool any = false;
  for (const Omission& omission : session.ontology().omissions()) {
    if (omission.what == kSwrlRules || omission.what == kMisspeltOboTags) continue;
    if (session.options().release.keep_imports &&
        (omission.first.file != FileId(0) || omission.what.starts_with("imports")))
      continue;
    any = true;
    if (!omission.logical) continue;
    (session.options().strict ? LogError : LogWarning)(
        session.ontology().Locate(omission.first),
        absl::StrFormat("%s: %d left out, the first here", omission.what, omission.count));
  }
  return any;
}

void ReportLoss(Session& session, const WritingLoss& loss) {
  const Ontology& ontology = session.ontology();
  const AxiomId axiom = loss.first ? ontology.FindAxiom(loss.first) : AxiomId();
  (session.options().strict ? LogError : LogWarning)(
      axiom ? ontology.Locate(ontology.place(axiom)) : Location(),
      absl::StrFormat("lost in this syntax: %s (%s%s)", loss.what, Count(loss.count, "time"),
                      axiom ? ", first here" : ""));
}

}  // namespace

OntologyContents ContentsToWrite(Session& session) {
  OutputSyntaxOf(session.options());
  if (!session.source_paths().empty()) {
    throw Error({session.source_paths()[0]},
                "this is an input of the logic " + session.logic().name + ", and " +
                    session.options().task_name + " writes only ontologies");
  }
  const Options::Release& asked = session.options().release;
  OntologyContents contents = ContentsOf(session.ontology(), asked.keep_imports);
  if (!asked.ontology_iri.empty()) contents.header.ontology_iri = asked.ontology_iri;
  if (asked.version_iri.empty()) return contents;
  if (contents.header.ontology_iri.empty())
    throw Error("the ontology has no IRI, so --version-iri needs --ontology-iri");
  contents.header.version_iri = asked.version_iri;
  return contents;
}

void WriteContents(Session& session, OntologyContents contents) {
  const Options& options = session.options();
  const auto refuse = [] {
    return Undecided("--strict: the output would not hold all of the input");
  };
  if (ReportOmissions(session) && options.strict) throw refuse();
  session.monitor().Phase("write");
  const size_t count = contents.axioms.size();
  // Standard output cannot be taken back.
  const bool waits = options.strict && options.output.empty();
  std::string text;
  const std::vector<WritingLoss> losses = WriteOntology(
      session.ontology(), std::move(contents),
      {OutputSyntaxOf(options), options.threads, session.cancellation()},
      [&](std::string_view piece) { waits ? void(text += piece) : session.output().Write(piece); });
  for (const WritingLoss& loss : losses) ReportLoss(session, loss);
  if (options.strict && !losses.empty()) throw refuse();
  session.output().Write(text);
  session.set_summary(Count(count, "axiom"));
}

}  // namespace elsat
