// The tasks that write the ontology: merged, reasoned, or a module of it.

#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include "elsat/reasoner/release/extract.h"
#include "elsat/tools/command/log.h"
#include "elsat/tools/command/tasks/convert.h"
#include "elsat/tools/command/tasks/tasks.h"

namespace elsat {
namespace {

bool AddInferences(Session& session, Draft& draft) {
  const Recipe& recipe = session.options().release;
  const std::vector<TermId> properties =
      ObjectPropertiesCalled(recipe.materialized, session.names());
  if (!PassesCheck(session)) return false;
  session.monitor().Phase("reason");
  recipe.Infer(session.reasoner(), properties, draft);
  return true;
}

void FinishAndWrite(Session& session, OntologyContents contents) {
  const Recipe& recipe = session.options().release;
  if (recipe.reduce) session.monitor().Phase("reduce");
  recipe.Finish(session.ontology(), session.reasoner_options(), contents.axioms);
  WriteContents(session, std::move(contents));
}

// Each entity that has one of the names.
std::vector<TermId> ReadSeeds(Session& session, const Source& source) {
  using enum Kind;
  constexpr auto kKinds = std::to_array(
      {kClass, kObjectProperty, kDataProperty, kNamedIndividual, kAnnotationProperty, kDatatype});
  source.RequireUtf8();
  std::vector<TermId> seeds;
  bool missing = false;
  uint32_t line = 0;
  for (const absl::string_view row : absl::StrSplit(std::string(source.text()), '\n')) {
    const Location place{source.name(), ++line};
    const std::string name(
        absl::StripAsciiWhitespace(row.substr(0, std::min(row.find(" #"), row.find("\t#")))));
    if (name.empty() || name[0] == '#') continue;
    TermId entity;
    try {
      entity = session.names().Find(name, kKinds);
    } catch (const Error& ambiguous) {
      throw Error(place, ambiguous.message());
    }
    if (!entity) {
      missing = true;
      (session.options().strict ? LogError : LogWarning)(place,
                                                         "the ontology has no \"" + name + '"');
      continue;
    }
    for (const Kind kind : kKinds) {
      if (const TermId pun = session.ontology().terms().FindPun(kind, entity)) seeds.push_back(pun);
    }
  }
  if (seeds.empty()) throw Error({source.name()}, "this file names no entity of the ontology");
  if (missing && session.options().strict)
    throw Undecided("--strict: the module would lack a term");
  return seeds;
}

}  // namespace

ExitStatus RunRelease(Session& session) {
  const Options& options = session.options();
  OntologyContents contents = ContentsToWrite(session);
  if (options.task == Task::kReason && !AddInferences(session, contents.axioms)) {
    LogError({}, "the check failed, so nothing is written");
    session.Withhold();
    return kExitNo;
  }
  FinishAndWrite(session, std::move(contents));
  return kExitYes;
}

ExitStatus RunExtract(Session& session) {
  const Options& options = session.options();
  if (options.release.ontology_iri.empty() && !options.release.version_iri.empty()) {
    throw Error("a module has no IRI, so --version-iri needs --ontology-iri");
  }
  session.load_options().on_read(options.task_arguments[0]);
  const Source terms = Source::Open(options.task_arguments[0], session.cancellation());
  OntologyContents contents = ContentsToWrite(session);
  const std::vector<TermId> seeds = ReadSeeds(session, terms);
  session.monitor().Phase("extract");
  using enum Modules::Method;
  const std::string& method = options.release.method;
  KeepModule(session.ontology(), seeds,
             method == "top"    ? kTop
             : method == "star" ? kStar
                                : kBottom,
             session.cancellation(), contents.axioms);
  // A module is not the ontology, so it does not take its name or its annotations.
  contents.header.ontology_iri = options.release.ontology_iri;
  contents.header.version_iri = options.release.version_iri;
  contents.header.annotations.clear();
  FinishAndWrite(session, std::move(contents));
  return kExitYes;
}

}  // namespace elsat
