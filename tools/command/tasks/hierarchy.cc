// The tasks that write the hierarchy.

#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunClassify(Session& session) {
  using enum Format;
  const Options& options = session.options();
  options.RequireFormat({kText, kTsv, kJson, kDot, kOfn, kTtl, kRdfXml});
  if (options.format == kText && (options.indirect || options.only_inferred)) {
    throw Error(
        "a tree shows all direct edges and no others; for --indirect or --only-inferred, "
        "choose another --format");
  }
  Reasoner& reasoner = session.reasoner();
  session.monitor().Phase("saturate");
  if (options.task != Task::kProperties) reasoner.Saturate();
  session.monitor().Phase("reduce");
  const Hierarchy hierarchy(reasoner, session.names(),
                            {.individuals = options.task == Task::kRealize,
                             .relations = options.property_assertions,
                             .indirect = options.indirect,
                             .only_inferred = options.only_inferred,
                             .properties = options.task == Task::kProperties});
  session.monitor().Phase("write");
  WriteHierarchy(hierarchy, session.style(), Workers(options.threads),
                 [&](std::string_view text) { session.output().Write(text); });
  if (!options.quiet) session.set_summary(Summary(hierarchy));
  return session.WarnIfInconsistent() ? kExitNo : kExitYes;
}

}  // namespace elsat
