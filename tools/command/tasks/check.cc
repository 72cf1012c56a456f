// The task that gates a release.

#include "elsat/reasoner/diagnose/check.h"
#include "elsat/base/printable.h"
#include "elsat/reports/explain/json.h"
#include "elsat/reports/explain/prose.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

// An error at the first axiom of the cause, and a note at each, as a compiler would write them.
void LogFailure(const Failure& failure, const CheckResult& result) {
  const Location first = failure.cause.empty()
                             ? Location()
                             : result.axioms.at(failure.cause.front().axiom).places.front();
  LogError(first, FailureSentence(failure, Markup::kPlain));
  for (const auto [id, depth] : failure.cause) {
    const AxiomText& axiom = result.axioms.at(id);
    for (const Location& place : axiom.places) LogNote(place, Printable(axiom.text));
  }
}

}  // namespace

ExitStatus RunCheck(Session& session) {
  const Options& options = session.options();
  options.RequireFormat({Format::kText, Format::kMarkdown, Format::kJson});
  Reasoner& reasoner = session.reasoner();
  session.monitor().Phase("check");
  const CheckResult result = Check(reasoner, session.names(), {options.allow_equivalent});
  Output& output = session.output();
  for (const Failure& failure : result.failures) LogFailure(failure, result);
  if (!result.roots_exact) {
    LogWarning({},
               "there are too many faults to list them all; every unsatisfiable class is counted, "
               "but one that inherits a fault may have another of its own");
  }
  if (options.format == Format::kJson) {
    output.Write(CheckJson(result, session.covered()));
  } else if (options.format == Format::kMarkdown || !options.output.empty()) {
    const Markup markup = options.format == Format::kText ? Markup::kPlain : Markup::kMarkdown;
    output.Write(CheckProse(result, session.covered(), markup));
  } else {
    const size_t count = result.failures.size();
    output.Write(count == 0 ? "passed\n" : "failed, with " + Count(count, "problem") + '\n');
  }
  return result.failures.empty() ? kExitYes : kExitNo;
}

}  // namespace elsat
