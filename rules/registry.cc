#include "elsat/rules/registry.h"

#include <string>

#include "elsat/ontology/io/archive.h"
#include "elsat/rules/calculi/alch/alch.h"
#include "elsat/rules/calculi/congruence/congruence.h"
#include "elsat/rules/calculi/el/el.h"
#include "elsat/rules/calculi/resolution/resolution.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/plugin/hosted_logic.h"
#include "elsat/rules/plugin/library.h"
#include "elsat/rules/search/shif/shif.h"

namespace elsat {

std::span<const LogicEntry> Logics() {
  static const std::vector<LogicEntry> logics = {
      LogicEntry{"el", "OWL 2 EL", el::MakeLogic},
      LogicEntry{"alch", "ALCH, by ordered resolution", alch::MakeLogic, alch::Covers},
      LogicEntry{"shif", "SHIF, by a tree automaton that is explored on the fly", shif::MakeLogic,
                 shif::Covers},
      LogicEntry{"hintikka", "small inputs in SI or ALC, by the explicit automaton",
                 shif::MakeExplicitLogic},
      EntryOf(resolution::MakeSolver()),
      EntryOf(congruence::MakeSolver()),
      LogicEntry{.name = "folp",
                 .summary = "forest logic programs, alone or with an ontology",
                 .extensions = {".folp"},
                 .tasks = {"--consistent", "--satisfiable", "--translate"}},
  };
  return logics;
}

LogicEntry EntryOf(Solver solver) {
  LogicEntry entry{solver.name, solver.summary};
  if (solver.reads_ontologies) {
    entry.make = [solver](const LogicInput& input) { return HostLogic(solver, input); };
    return entry;
  }
  entry.extensions = std::move(solver.extensions);
  entry.tasks = {"--consistent", "--explain-clash"};
  if (solver.takes_questions)
    entry.tasks.insert(entry.tasks.end(), {"--explain", "--explain-each"});
  entry.solve = std::move(solver.solve);
  return entry;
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
  const LogicEntry* chosen = nullptr;
  for (const std::string& path : paths) {
    const std::string name = UnpackedName(path);
    const auto fits = [&](const std::string& extension) { return name.ends_with(extension); };
    const LogicEntry* own = Logics().data();
    for (const LogicEntry& entry : Logics()) {
      if (std::ranges::any_of(entry.extensions, fits)) own = &entry;
    }
    if (chosen != nullptr && chosen != own) {
      throw Error({path}, "this file is for the logic " + own->name + ", but " + paths[0] +
                              " is for " + chosen->name);
    }
    chosen = own;
  }
  return chosen != nullptr ? *chosen : Logics().front();
}

}  // namespace elsat
