// The task that gates a release.

#include "elsat/reasoner/diagnose/check.h"

#include "elsat/ontology/analysis/doubtful_names.h"
#include "elsat/reasoner/diagnose/baseline.h"
#include "elsat/reports/explain/findings.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/trust.h"

namespace elsat {
namespace {

std::pair<CheckResult, std::vector<Warning>> CheckAndLog(Session& session) {
  const Options& options = session.options();
  Reasoner& reasoner = session.reasoner();
  Trust trust(session);
  session.monitor().Phase("check");
  CheckResult result =
      Check(reasoner, session.names(),
            {options.allow_equivalent, options.all_roots, trust.axioms(), trust.baseline()});
  std::vector<Warning> warnings = DoubtfulNames(session.ontology(), session.names(),
                                                Minus(reasoner.input().axioms, trust.AllAxioms()));

  for (const Message& message : CheckMessages(result, options.all_roots)) {
    (message.error ? LogError : LogNote)(message.place, message.text);
  }
  LogWarnings(options.all_roots ? warnings : FirstFew(warnings));
  return {std::move(result), std::move(warnings)};
}

}  // namespace

bool PassesCheck(Session& session) { return CheckAndLog(session).first.failures.empty(); }

ExitStatus RunCheck(Session& session) {
  using enum Format;
  const Options& options = session.options();
  options.RequireFormat({kText, kMarkdown, kJson, kHtml});
  const auto [result, warnings] = CheckAndLog(session);
  session.output().Write(options.format == kText && options.output.empty()
                             ? CheckVerdict(result)
                             : CheckReport(result, warnings, session.style(), options.all_roots));
  return result.failures.empty() ? kExitYes : kExitNo;
}

}  // namespace elsat
