// The tasks that ask about the whole ontology.

#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/tasks/tasks.h"
#include "elsat/tools/command/tasks/verdict.h"

namespace elsat {
namespace {

void WriteHierarchy(const Hierarchy& hierarchy, Session& session) {
  Output& output = session.output();
  const auto sink = [&](std::string_view text) { output.Write(text); };
  switch (session.options().format) {
    case Format::kTsv:
      return WriteTsv(hierarchy, Workers(session.options().threads), sink);
    case Format::kJson:
      return WriteJson(hierarchy, session.covered(), sink);
    case Format::kDot:
      return WriteDot(hierarchy, sink);
    case Format::kOfn:
      return WriteFunctional(AsOntology(hierarchy), sink);
    case Format::kTtl:
      return WriteTurtle(AsOntology(hierarchy), sink);
    case Format::kRdfXml:
      return WriteRdfXml(AsOntology(hierarchy), sink);
    default:
      if (output.is_terminal() && IsTooLongToRead(hierarchy)) {
        return WriteOverview(hierarchy, sink);
      }
      return WriteTree(hierarchy, output.colour(), sink);
  }
}

std::string Summary(const Hierarchy& hierarchy) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  const std::string classes = Count(taxonomy.classes().size() - 2, "class", "classes");
  if (!taxonomy.consistent()) return classes + ", inconsistent";
  return classes + ", " + Count(hierarchy.CountInferredEdges(), "inferred edge") + ", " +
         Grouped(taxonomy.unsatisfiable().size()) + " unsatisfiable";
}

}  // namespace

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
  reasoner.Saturate();
  session.monitor().Phase("reduce");
  const Hierarchy hierarchy(reasoner, session.names(),
                            {.individuals = options.task == Task::kRealize,
                             .relations = options.property_assertions,
                             .indirect = options.indirect,
                             .only_inferred = options.only_inferred});
  session.monitor().Phase("write");
  WriteHierarchy(hierarchy, session);
  if (!options.quiet) session.set_summary(Summary(hierarchy));
  return session.WarnIfInconsistent() ? kExitNo : kExitYes;
}

ExitStatus RunConsistent(Session& session) {
  RequireVerdictFormat(session.options(), session.options().witness);
  Reasoner& reasoner = session.reasoner();
  session.monitor().Phase("saturate");
  return WriteVerdict(session, reasoner.IsConsistent(), "consistent", "inconsistent",
                      AskedWitness(session, kThing));
}

}  // namespace elsat
