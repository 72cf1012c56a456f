// The tasks of a rule system that has its own syntax, and the list of the logics.

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include "elsat/base/printable.h"
#include "elsat/ontology/io/query_table.h"
#include "elsat/reasoner/theory.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/explanation_writer.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/tasks/verdict.h"

namespace elsat {
namespace {

using enum Format;

std::vector<Words> QuestionsOf(const Session& session) {
  const Options& options = session.options();
  const std::vector<std::string>& arguments = options.task_arguments;
  if (options.task == Task::kExplain) return {{arguments[0], arguments[1]}};
  std::vector<Words> questions;
  if (options.task == Task::kExplainClash) return questions;
  const QueryTable table(Source::Open(arguments[0], session.cancellation()));
  for (QueryLine& line : table.Queries({}, session.load_options().warn)) {
    questions.push_back(std::move(line.words));
  }
  return questions;
}

ExitStatus Explain(Session& session, Theory& theory) {
  const Options::Explanation& asked = session.options().explanation;
  std::optional<AutomatonFile> automaton_file;
  if (!asked.automaton.empty()) {
    session.RequireNoInput(asked.automaton);
    automaton_file.emplace(asked.automaton);
  }
  const Derivations all = theory.Derive(QuestionsOf(session));
  session.monitor().Phase("explain");
  ExplanationWriter writer(session.options(), session.output());
  ExplainOptions parts = writer.Parts();
  if (session.options().format == kDot) parts.limit = 1;
  if (asked.weigh) parts.weighing = theory.WeighingBy(*asked.weigh, asked.weight_property);
  parts.on_justification = [&](const Explanation& growing) { writer.Continue(growing); };
  if (automaton_file) automaton_file->Write(Label(all, theory.describer()));
  bool all_hold = true;
  for (size_t goal = 0; goal < all.automaton.initial().size(); ++goal) {
    const Explanation explanation = theory.Explain(all, goal, parts);
    all_hold &= explanation.entailed;
    writer.Write(explanation, /*covered=*/true);
  }
  return writer.Finish(all_hold ? kExitYes : kExitNo);
}

}  // namespace

ExitStatus RunTheory(Session& session) {
  const Options& options = session.options();
  const LogicEntry& logic = session.logic();
  const bool decides = options.task == Task::kClassify || options.task == Task::kConsistent;
  if (!decides && std::ranges::count(logic.tasks, options.task_name) == 0) {
    throw Error("the logic " + logic.name + " cannot serve " + options.task_name +
                "; its tasks are " + absl::StrJoin(logic.tasks, ", "));
  }
  if (options.witness) throw Error("the logic " + logic.name + " has no witness to show");
  decides ? RequireVerdictFormat(options, /*with_witness=*/false)
          : options.RequireFormat({kText, kJson, kMarkdown, kHtml, kDot});
  session.monitor().Phase("read");
  std::vector<Source> sources;
  for (const std::string& file : options.files) {
    sources.push_back(Source::Open(file, session.cancellation()));
  }
  Theory theory(logic, std::move(sources),
                {options.threads, session.cancellation(), session.load_options().warn});
  session.monitor().Phase("saturate");
  const ExitStatus status = decides ? WriteVerdict(session, theory.IsConsistent(), "consistent",
                                                   "inconsistent", std::nullopt)
                                    : Explain(session, theory);
  session.set_statistics(theory.statistics());
  return status;
}

ExitStatus RunListLogics(Session& session) {
  session.options().RequireFormat({kText, kJson});
  const std::span<const LogicEntry> logics =
      session.options().logic.empty() ? Logics() : std::span(&session.logic(), 1);
  const auto inputs = [](const LogicEntry& logic) {
    if (!logic.extensions.empty()) return logic.extensions;
    return std::vector<std::string>{logic.make ? "ontologies" : "its own files"};
  };
  const auto tasks = [](const LogicEntry& logic) {
    return logic.tasks.empty() ? std::vector<std::string>{"all"} : logic.tasks;
  };
  for (const LogicEntry& logic : logics) {
    if (session.options().format == kJson) {
      session.output().Write(absl::StrFormat(
          "{\"name\":%s,\"summary\":%s,\"inputs\":%s,\"tasks\":%s}\n", JsonString(logic.name),
          JsonString(logic.summary), JsonArray(inputs(logic), JsonString),
          JsonArray(tasks(logic), JsonString)));
    } else {
      session.output().Write(absl::StrFormat("%-11s %s\n    reads   %s\n    tasks   %s\n",
                                             Printable(logic.name), Printable(logic.summary),
                                             Printable(absl::StrJoin(inputs(logic), " ")),
                                             absl::StrJoin(tasks(logic), " ")));
    }
  }
  return kExitYes;
}

}  // namespace elsat
