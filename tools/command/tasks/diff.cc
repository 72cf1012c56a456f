// The tasks that compare what follows from two versions, or in two logics.

#include "elsat/reports/difference.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

// Those whose causes are to be found.
std::span<const Inclusion> ShownOf(const Surplus& surplus, const Options& options) {
  const size_t limit = options.explanation.limit == 0 ? SIZE_MAX : options.explanation.limit;
  const size_t count = options.format == Format::kTsv ? 0 : std::min(limit, surplus.direct.size());
  return std::span(surplus.direct).first(count);
}

}  // namespace

ExitStatus RunCompareLogic(Session& session) {
  using enum Format;
  const Options& options = session.options();
  options.RequireFormat({kText, kMarkdown, kTsv, kJson});
  const LogicEntry lesser = LoadLogic(options.task_arguments[0]);
  LogWarnings(lesser.warnings);
  if (!lesser.make) throw Error("the logic " + lesser.name + " has no class hierarchy to compare");
  if (options.task_arguments[0] == options.logic) {
    throw Error("--compare-logic takes another logic than " + options.logic + ", such as el");
  }
  Reasoner& one = session.reasoner();
  ReasonerOptions settings = session.reasoner_options();
  settings.logic = lesser.name;
  settings.make_logic = lesser.make;
  Reasoner other(session.ontology(), std::move(settings));
  session.monitor().Phase("compare");
  session.WarnIfInconsistent();
  Changes missed{session.ontology(), session.names(), SurplusOf(one, other)};
  session.monitor().Phase("explain");
  missed.causes = NeedsOf(ShownOf(missed.surplus, options), one, other);
  WriteMissed(missed, lesser.name, session.style(),
              [&](std::string_view text) { session.output().Write(text); });
  return missed.surplus.all.empty() ? kExitYes : kExitNo;
}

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
    found.causes = CausesOf(ShownOf(found.surplus, options), one, other.ontology());
    return found;
  };
  const Changes gained = changes(now, session.names(), then);
  const Changes lost = changes(then, old_names, now);
  WriteDifference(gained, lost, session.style(),
                  [&](std::string_view text) { session.output().Write(text); });
  return gained.surplus.all.empty() && lost.surplus.all.empty() ? kExitYes : kExitNo;
}

}  // namespace elsat
