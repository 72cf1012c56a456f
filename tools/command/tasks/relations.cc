// The task that lists what is related to what.

#include "elsat/reports/relations.h"

#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunRelations(Session& session) {
  const Options& options = session.options();
  options.RequireFormat({Format::kText, Format::kTsv, Format::kJson});
  if (options.only_inferred) throw Error("--only-inferred does not go with --relations");
  Reasoner& reasoner = session.reasoner();
  std::vector<TermId> properties = ObjectPropertiesCalled(options.properties, session.names());
  if (properties.empty()) properties = reasoner.signature().object_properties;
  session.monitor().Phase("saturate");
  if (session.WarnIfInconsistent()) {
    session.Withhold();
    return kExitNo;
  }
  const RelationGraph graph(reasoner, std::move(properties));
  if (const size_t empty = graph.taxonomy().unsatisfiable().size(); empty > 0) {
    LogWarning({}, Count(empty, "unsatisfiable class is", "unsatisfiable classes are") +
                       " left out; --diagnose tells why");
  }
  session.monitor().Phase("write");
  const size_t count = WriteRelations(graph, session.ontology(), session.names(), options.indirect,
                                      session.style(), reasoner.input().workers,
                                      [&](std::string_view text) { session.output().Write(text); });
  session.set_summary(Count(count, "relation"));
  return kExitYes;
}

}  // namespace elsat
