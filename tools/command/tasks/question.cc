// The tasks that ask about an expression, or about further axioms.

#include <algorithm>
#include <set>
#include <utility>

#include "elsat/ontology/parts.h"
#include "elsat/reasoner/explain/justify.h"
#include "elsat/reports/answers.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/tasks/verdict.h"

namespace elsat {
namespace {

using enum Format;

TermId AskedExpression(Session& session) {
  RequireVerdictFormat(session.options(), session.options().witness);
  return ParseClassExpression(session.options().task_arguments[0], session.ontology(),
                              session.names());
}

// Returns whether the reader has left out nothing that could fail to follow.
bool ReportOmissions(const Ontology& ontology, std::span<const Omission> before, FileId file) {
  bool whole = true;
  for (size_t at = 0; at < ontology.omissions().size(); ++at) {
    const Omission& omission = ontology.omissions()[at];
    const bool known = at < before.size();
    const size_t count = omission.count - (known ? before[at].count : 0);
    if (count == 0) continue;
    whole &= !omission.logical;
    LogWarning(ontology.Locate(known ? Place{file} : omission.first),
               omission.what + ": " + Grouped(count) + " left out, and so not tested");
  }
  return whole;
}

// A test that fails, or passes, because of a misspelt name should say so.
void ReportNewNames(const EntailmentReport& report, size_t terms_before) {
  const Terms& terms = report.ontology.terms();
  std::set<TermId> reported;
  for (const StatedAxiom& axiom : report.axioms) {
    for (const TermId part : PartsOf(terms, axiom.term)) {
      if (part.index() < terms_before || !IsEntity(terms.kind(part)) ||
          terms.kind(part) == Kind::kDatatype || !reported.insert(part).second) {
        continue;
      }
      LogWarning(report.ontology.Locate(axiom.place),
                 "the ontology has no " + std::string(InfoOf(terms.kind(part)).name) + " <" +
                     std::string(terms.text(part)) + '>');
    }
  }
}

// Returns the verdict on the whole file.
std::optional<bool> Tally(const EntailmentReport& report, Session& session) {
  const auto count = [&](std::optional<bool> verdict) {
    return std::ranges::count(report.verdicts, verdict, &Verdict::entailed);
  };
  for (size_t at = 0; at < report.axioms.size(); ++at) {
    if (report.verdicts[at].entailed.has_value()) continue;
    LogWarning(report.ontology.Locate(report.axioms[at].place),
               "undecided: " + report.verdicts[at].obstacle + " is beyond " +
                   session.reasoner().options().logic);
  }
  const size_t failed = count(false);
  const size_t open = count(std::nullopt);
  session.set_summary(Count(report.axioms.size(), "axiom") + ", " + Grouped(count(true)) +
                      " entailed, " + Grouped(failed) + " not" +
                      (open == 0 ? "" : ", " + Grouped(open) + " undecided"));
  if (failed == 0 && open != 0) return std::nullopt;
  return failed == 0;
}

}  // namespace

ExitStatus RunSatisfiable(Session& session) {
  const TermId expression = AskedExpression(session);
  Reasoner& reasoner = session.reasoner();
  session.ReportGaps(reasoner.GapsOf({expression, kNothing}));
  session.monitor().Phase("saturate");
  const ExitStatus status = WriteVerdict(session, reasoner.IsSatisfiable(expression), "satisfiable",
                                         "unsatisfiable", AskedWitness(session, expression));
  session.WarnIfInconsistent();
  return status;
}

ExitStatus RunQuery(Session& session) {
  const TermId expression = AskedExpression(session);
  Reasoner& reasoner = session.reasoner();
  session.ReportGaps(reasoner.GapsOf({expression, expression}));
  session.monitor().Phase("saturate");
  const QueryReport report(reasoner, session.names(), expression, session.options().indirect);
  const Format format = session.options().format;
  session.output().Write(format == kJson  ? report.Json(session.covered())
                         : format == kTsv ? report.Tsv()
                                          : report.Text());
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
  const bool whole = ReportOmissions(ontology, omitted_before, file);
  std::erase_if(axioms, [&](const StatedAxiom& axiom) {
    return !IsLogicalAxiom(ontology.terms().kind(axiom.term));
  });
  if (axioms.empty()) LogWarning(ontology.Locate({file}), "this file has no logical axiom");
  std::vector<TermId> terms;
  for (const StatedAxiom& axiom : axioms) terms.push_back(axiom.term);
  const Names names(ontology);  // with the prefixes of that file
  EntailmentReport report{ontology, names, std::move(axioms)};
  report.file = file;
  ReportNewNames(report, terms_before);

  session.monitor().Phase("saturate");
  report.verdicts = reasoner.Decide(terms);
  report.entailed = Tally(report, session);
  if (!session.WarnIfInconsistent() && !whole && report.entailed == true) report.entailed.reset();
  report.covered = session.covered();
  if (options.justify) {
    session.monitor().Phase("explain");
    Explainer explainer(reasoner, names);
    report.justifications = Justify(report.verdicts, explainer);
  }
  session.output().Write(options.format == kJson  ? report.Json()
                         : options.format == kTsv ? report.Tsv()
                                                  : report.Text());
  return !report.entailed ? kExitUndecided : *report.entailed ? kExitYes : kExitNo;
}

}  // namespace elsat
