#include "elsat/rules/registry.h"

#include <string>

#include "elsat/ontology/io/archive.h"
#include "elsat/rules/calculi/alch/alch.h"
#include "elsat/rules/calculi/congruence/congruence.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/calculi/resolution/resolution.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/dl/dl.h"
#include "elsat/rules/interface/hosted_logic.h"
#include "elsat/rules/plugin/library.h"
#include "elsat/rules/search/folp/folp.h"
#include "elsat/rules/search/hintikka/logic.h"
#include "elsat/rules/search/shif/shif.h"

namespace elsat {

namespace {

LogicEntry ForOntologies(const char* name, const char* summary, Abilities abilities,
                         LogicFactory make, bool (*covers)(const Ontology&) = nullptr) {
  return {name, summary, std::move(make), covers, {}, {}, {}, {}, abilities};
}

LogicEntry WithOwnSyntax(LogicEntry entry) {
  const Abilities& can = entry.abilities;
  for (const auto& [task, served] : {std::pair("--consistent", true),
                                     {"--satisfiable", can.satisfiability},
                                     {"--explain-clash", can.explanations},
                                     {"--explain", can.explanations && can.questions},
                                     {"--explain-each", can.explanations && can.questions},
                                     {"--translate", can.translation}}) {
    if (served) entry.tasks.emplace_back(task);
  }
  return entry;
}

bool HasExtensionOf(const LogicEntry& entry, const std::string& path) {
  const std::string name = UnpackedName(path);
  return std::ranges::any_of(
      entry.extensions, [&](const std::string& extension) { return name.ends_with(extension); });
}

bool IsHybrid(const LogicEntry& entry) {
  return entry.abilities.ontologies && !entry.abilities.classes;
}

const LogicEntry& LogicOfFile(const std::string& path) {
  for (const LogicEntry& entry : Logics()) {
    if (HasExtensionOf(entry, path)) return entry;
  }
  return Logics().front();
}

}  // namespace

std::span<const LogicEntry> Logics() {
  static const std::vector<LogicEntry> logics = {
      ForOntologies("el", "OWL 2 EL", el::kAbilities, el::MakeLogic),
      ForOntologies("dl", "OWL 2 DL", dl::kAbilities, dl::MakeLogic, dl::Covers),
      ForOntologies("alch", "ALCH, by ordered resolution", {}, alch::MakeLogic, alch::Covers),
      ForOntologies("shif", "SHIF, by a tree automaton that is explored on the fly",
                    shif::kAbilities, shif::MakeLogic, shif::Covers),
      ForOntologies("hintikka", "small inputs in SI or ALC, by the explicit automaton",
                    shif::kExplicitAbilities, shif::MakeExplicitLogic),
      EntryOf(resolution::MakeSolver()),
      EntryOf(congruence::MakeSolver()),
      WithOwnSyntax({.name = "folp",
                     .summary = "forest logic programs, alone or with an ontology",
                     .extensions = {".folp"},
                     .make_own = folp::MakeLogic,
                     .abilities = folp::kAbilities}),
  };
  return logics;
}

LogicEntry EntryOf(Solver solver) { return EntryOf(FullSolver{std::move(solver)}); }

LogicEntry EntryOf(FullSolver solver) {
  LogicEntry entry{.name = solver.name,
                   .summary = solver.summary,
                   .abilities = AbilitiesOf(solver),
                   .warnings = std::move(solver.warnings)};
  if (solver.reads_ontologies) {
    entry.make = std::bind_front(HostLogic, std::move(solver));
    return entry;
  }
  entry.extensions = std::move(solver.extensions);
  entry.solve = std::move(solver.solve);
  entry.list = std::move(solver.list);
  entry.follow = std::move(solver.follow);
  return WithOwnSyntax(std::move(entry));
}

LogicFactory FactoryOf(const LogicEntry& entry) {
  if (!entry.solve) return entry.make ? entry.make : entry.make_own;
  const Solver solver{
      .name = entry.name, .takes_questions = entry.abilities.questions, .solve = entry.solve};
  return std::bind_front(HostLogic, FullSolver{solver, entry.list, {}, entry.follow});
}

const LogicEntry& LogicNamed(std::string_view name) {
  std::string names;
  for (const LogicEntry& entry : Logics()) {
    if (entry.name == name) return entry;
    names += (names.empty() ? "" : ", ") + entry.name;
  }
  throw Error("there is no logic \"" + std::string(name) + "\"; choose from " + names +
              ", or give the path of a rule file or a plugin");
}

LogicEntry LoadLogic(const std::string& name_or_path) {
  if (name_or_path.find_first_of("./") == std::string::npos) return LogicNamed(name_or_path);
  const std::string file = name_or_path.substr(name_or_path.rfind('/') + 1);
  const bool library = file.ends_with(".so") || file.find(".so.") != std::string::npos;
  return EntryOf(library ? LoadPlugin(name_or_path)
                         : rule_file::MakeSolver(Source::Open(name_or_path)));
}

const LogicEntry& LogicFor(std::span<const std::string> paths) {
  const LogicEntry* chosen = paths.empty() ? Logics().data() : &LogicOfFile(paths[0]);
  for (const std::string& path : paths) {
    const LogicEntry& own = LogicOfFile(path);
    if (&own == chosen || (own.abilities.classes && IsHybrid(*chosen))) continue;
    if (!chosen->abilities.classes || !IsHybrid(own)) {
      throw Error({path}, "this file is for the logic " + own.name + ", but " + paths[0] +
                              " is for " + chosen->name);
    }
    chosen = &own;
  }
  return *chosen;
}

LogicChoice ChooseLogic(const std::string& name_or_path, std::span<const std::string> paths) {
  const bool named = !name_or_path.empty();
  LogicChoice choice{named ? LoadLogic(name_or_path) : LogicFor(paths)};
  const LogicEntry& logic = choice.logic;
  const auto is_marked = std::bind_front(HasExtensionOf, std::cref(logic));
  const bool some_marked = std::ranges::any_of(paths, is_marked);
  for (const std::string& path : paths) {
    if (const LogicEntry& own = LogicOfFile(path); IsHybrid(own) && own.name != logic.name) {
      throw Error({path}, "this file is for the logic " + own.name + ", so --logic " +
                              name_or_path + " does not apply");
    }
    // A logic that reads both kinds and was asked for takes standard input for its own, and the
    // first file too if none has its extension.
    const bool presumed = named && (path == "-" || (!some_marked && choice.sources.empty()));
    const bool own = IsHybrid(logic) ? is_marked(path) || presumed : !logic.abilities.ontologies;
    (own ? choice.sources : choice.ontologies).push_back(path);
  }
  return choice;
}

}  // namespace elsat
