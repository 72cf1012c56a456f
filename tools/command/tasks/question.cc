// The tasks that ask about an expression, or about further axioms.

#include <algorithm>
#include <set>
#include <utility>

#include "elsat/reasoner/explain/justify.h"
#include "elsat/reports/answers.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
using enum Format;

ExitStatus RunQuery(Session& session) {
  session.options().RequireFormat({kText, kTsv, kJson});
  const TermId expression = ParseClassExpression(session.options().task_arguments[0],
                                                 session.ontology(), session.names());
  Reasoner& reasoner = session.reasoner();
  session.ReportGaps(reasoner.GapsOf({expression, expression}));
  session.monitor().Phase("saturate");
  const QueryReport report(reasoner, session.names(), expression, session.options().indirect);
  session.output().Write(report.In(session.style()));
  return session.WarnIfInconsistent() ? kExitNo : kExitYes;
}

ExitStatus RunEntails(Session& session) {
  const Options& options = session.options();
  options.RequireFormat({kText, kTsv, kJson});
  Source source = Source::Open(options.task_arguments[0], session.cancellation());
  Ontology& ontology = session.ontology();
  const size_t terms_before = ontology.terms().size();
  Reasoner& reasoner = session.reasoner();

  const std::vector<Omission> omitted_before = ontology.omissions();
  const FileId file(ontology.documents().size());
  std::vector<StatedAxiom> axioms = LoadAxioms(std::move(source), ontology, session.load_options());
  bool whole = true;
  for (const Omission& omission : OmissionsSince(omitted_before, ontology, file)) {
    whole &= !omission.logical;
    LogWarning(ontology.Locate(omission.first),
               omission.what + ": " + Grouped(omission.count) + " left out, and so not tested");
  }
  std::erase_if(axioms, [&](const StatedAxiom& axiom) {
    return !IsLogicalAxiom(ontology.terms().kind(axiom.term));
  });
  if (axioms.empty()) LogWarning(ontology.Locate({file}), "this file has no logical axiom");
  std::vector<TermId> terms;
  for (const StatedAxiom& axiom : axioms) terms.push_back(axiom.term);
  const Names names(ontology);  // with the prefixes of that file
  EntailmentReport report{ontology, names, std::move(axioms)};
  report.file = file;
  LogWarnings(report.NewNames(terms_before));

  session.monitor().Phase("saturate");
  report.verdicts = reasoner.Decide(terms);
  report.entailed = Overall(report.verdicts);
  LogWarnings(report.Obstacles(session.logic().name));
  session.set_summary(report.Summary());
  if (!session.WarnIfInconsistent() && !whole && report.entailed == true) report.entailed.reset();
  report.covered = session.covered();
  if (options.justify) {
    session.monitor().Phase("explain");
    Explainer explainer(reasoner, names);
    report.justifications = Justify(report.verdicts, explainer);
  }
  session.output().Write(report.In(options.format));
  return !report.entailed ? kExitUndecided : *report.entailed ? kExitYes : kExitNo;
}

}  // namespace elsat
