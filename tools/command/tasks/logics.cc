// The tasks that are about a logic or its own predicates.

#include "elsat/reports/logics.h"

#include "elsat/reports/listing.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

ExitStatus RunListLogics(Session& session) {
  const Options& options = session.options();
  options.RequireFormat({Format::kText, Format::kJson});
  session.output().Write(LogicsReport(
      options.logic.empty() ? Logics() : std::span(&session.logic(), 1), options.format));
  return kExitYes;
}

ExitStatus RunDerive(Session& session) {
  if (!session.logic().abilities.listings) {
    throw Error("--derive goes with --logic and a rule file, or a plugin that has the member Row");
  }
  session.options().RequireFormat({Format::kText, Format::kTsv, Format::kJson});
  Reasoner& reasoner = session.reasoner();
  session.monitor().Phase("saturate");
  const Listing listing = reasoner.logic().List(session.options().task_arguments[0]);
  if (listing.clash) LogWarning({}, "the input is inconsistent; --explain-clash tells why");
  session.monitor().Phase("write");
  WriteListing(listing, session.style(), reasoner.input().workers,
               [&](std::string_view text) { session.output().Write(text); });
  session.set_summary(Count(listing.size, "assertion"));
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
