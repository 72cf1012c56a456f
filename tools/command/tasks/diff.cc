// The task that compares what follows from two versions.

#include "elsat/reports/difference.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunDiff(Session& session) {
  using enum Format;
  const Options& options = session.options();
  options.RequireFormat({kText, kMarkdown, kTsv, kJson});
  Reasoner& now = session.reasoner();
  session.monitor().Phase("read old");
  Ontology old = LoadOntology({options.task_arguments[0]}, session.load_options());
  const Names old_names(old);
  Reasoner then(old, session.reasoner_options());
  session.ReportGaps(then.Gaps(), &old);
  session.monitor().Phase("compare");
  session.WarnIfInconsistent();
  if (!then.IsConsistent())
    LogWarning({options.task_arguments[0]}, "the old version is inconsistent");

  const auto changes = [&](Reasoner& one, const Names& names, Reasoner& other) {
    Changes found{one.ontology(), names, SurplusOf(one, other)};
    std::span<const Inclusion> shown = found.surplus.direct;
    const size_t limit = options.explanation.limit;
    if (limit != 0 && limit < shown.size()) shown = shown.first(limit);
    if (options.format != kTsv) found.causes = CausesOf(shown, one, other.ontology());
    return found;
  };
  const Changes gained = changes(now, session.names(), then);
  const Changes lost = changes(then, old_names, now);
  WriteDifference(gained, lost, session.style(),
                  [&](std::string_view text) { session.output().Write(text); });
  return gained.surplus.all.empty() && lost.surplus.all.empty() ? kExitYes : kExitNo;
}

}  // namespace elsat
