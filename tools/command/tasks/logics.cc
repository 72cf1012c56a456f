// The tasks that are about a logic rather than about what follows.

#include "elsat/reports/logics.h"

#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunListLogics(Session& session) {
  const Options& options = session.options();
  options.RequireFormat({Format::kText, Format::kJson});
  session.output().Write(LogicsReport(
      options.logic.empty() ? Logics() : std::span(&session.logic(), 1), options.format));
  return kExitYes;
}

ExitStatus RunTranslate(Session& session) {
  if (!session.logic().abilities.translation) {
    throw Error("--translate goes with an ontology and a .folp file, which may be empty");
  }
  session.options().RequireFormat({Format::kText});
  session.output().Write(TranslationReport(session.reasoner().logic().Translation()));
  return kExitYes;
}

}  // namespace elsat
