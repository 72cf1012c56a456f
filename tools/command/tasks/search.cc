// The task that finds entities by name. It needs no reasoning.

#include "elsat/reports/search.h"

#include "elsat/ontology/io/scanner.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunSearch(Session& session) {
  constexpr size_t kMatchesOnTerminal = 30;
  const Options& options = session.options();
  options.RequireFormat({Format::kText, Format::kTsv, Format::kJson});
  const std::string& text = options.task_arguments[0];
  if (Folded(text).empty()) throw Error("--search needs a text to look for");
  const Ontology& ontology = session.ontology();
  session.monitor().Phase("search");
  const SearchReport report{ontology, session.names(), text,
                            Search(ontology, session.names(), text)};
  Output& output = session.output();
  output.Write(options.format == Format::kJson ? report.Json()
               : options.format == Format::kTsv
                   ? report.Tsv()
                   : report.Text(output.is_terminal() ? kMatchesOnTerminal : SIZE_MAX));
  session.set_summary(Count(report.matches.size(), "match", "matches") + " for " + Excerpt(text));
  return report.matches.empty() ? kExitNo : kExitYes;
}

}  // namespace elsat
