#include "elsat/tools/command/tasks/convert.h"

#include <utility>

#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"

namespace elsat {
namespace {

void Report(Session& session, const Warning& warning) {
  (session.options().strict ? LogError : LogWarning)(warning.location, warning.message);
}

// The session has warned of the omissions without a logical meaning.
bool ReportOmissions(Session& session) {
  const std::vector<Omission> omissions =
      UnwrittenOmissions(session.ontology(), session.options().release.keep_imports);
  for (const Omission& omission : omissions) {
    if (omission.logical) Report(session, WarningOf(omission, session.ontology()));
  }
  return !omissions.empty();
}

}  // namespace

OntologyContents ContentsToWrite(Session& session) {
  using enum Format;
  session.options().RequireFormat({kOfn, kRdfXml, kTtl, kNt, kOwx, kOmn, kOboFlat, kOboGraphs});
  if (!session.source_paths().empty()) {
    throw Error({session.source_paths()[0]},
                "this is an input of the logic " + session.logic().name + ", and " +
                    session.options().task_name + " writes only ontologies");
  }
  return session.options().release.Start(session.ontology());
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
      {OutputSyntaxOf(options.format).value(), options.threads, session.cancellation()},
      [&](std::string_view piece) { waits ? void(text += piece) : session.output().Write(piece); });
  for (const WritingLoss& loss : losses) Report(session, WarningOf(loss, session.ontology()));
  if (options.strict && !losses.empty()) throw refuse();
  session.output().Write(text);
  session.set_summary(Count(count, "axiom"));
}

}  // namespace elsat
