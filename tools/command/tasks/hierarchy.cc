// The tasks that write the hierarchy.

#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/reasoner/taxonomy/partial.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {

namespace {

void Write(Session& session, Reasoner& reasoner, std::optional<std::vector<TermId>> open) {
  const Options& options = session.options();
  Style style = session.style();
  style.covered &= !open || open->empty();
  const Hierarchy hierarchy(reasoner, session.names(),
                            {.individuals = options.task == Task::kRealize,
                             .relations = options.property_assertions,
                             .indirect = options.indirect,
                             .only_inferred = options.only_inferred,
                             .properties = options.task == Task::kProperties,
                             .open = std::move(open)});
  session.monitor().Phase("write");
  WriteHierarchy(hierarchy, style, Workers(options.threads),
                 [&](std::string_view text) { session.output().Write(text); });
  if (!options.quiet) session.set_summary(Summary(hierarchy));
}

ExitStatus WritePartial(Session& session, const Undecided& limit) {
  session.monitor().Phase("salvage");
  PartialResult partial = Salvage(session.reasoner(), session.monitor().patience());
  const Terms& terms = session.ontology().terms();
  const auto is_individual = [&](TermId one) { return terms.kind(one) != Kind::kClass; };
  const bool realizes = session.options().task == Task::kRealize;
  if (!realizes) std::erase_if(partial.open, is_individual);
  Write(session, *partial.proved, partial.open);
  for (const TermId one : partial.open) {
    const std::string name = session.names().Display(one);
    const std::string id = session.names().ShortId(one);
    LogAlways("open: " + (name.find(id) != std::string::npos ? name : name + " (" + id + ')'));
  }
  const size_t individuals = std::ranges::count_if(partial.open, is_individual);
  LogError(limit.location(), limit.message() + "\nwhat is written is proved; still open: " +
                                 Count(partial.open.size() - individuals, "class", "classes") +
                                 (realizes ? " and " + Count(individuals, "individual") : ""));
  return kExitUndecided;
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
  try {
    session.monitor().Phase("saturate");
    if (options.task != Task::kProperties) reasoner.Saturate();
    session.monitor().Phase("reduce");
    if (options.partial) reasoner.Classify();
    if (options.partial && options.task == Task::kRealize) reasoner.Realize();
  } catch (const Undecided& limit) {
    if (!options.partial) throw;
    return WritePartial(session, limit);
  }
  Write(session, reasoner, std::nullopt);
  return session.WarnIfInconsistent() ? kExitNo : kExitYes;
}

}  // namespace elsat
