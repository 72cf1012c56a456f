// The logics: those that are built in, and those that a file defines.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/rules/interface/logic.h"
#include "elsat/rules/plugin/solver.h"

namespace elsat {

struct LogicEntry {
  std::string name;
  std::string summary;

  // For a logic that takes ontologies. `covers` is a quick test, and may be missing.
  std::function<std::unique_ptr<Logic>(const LogicInput&)> make;
  std::function<bool(const Ontology&)> covers;

  // For one with its own syntax. The tasks are spelled as on the command line.
  std::vector<std::string> extensions;
  std::vector<std::string> tasks;
  std::function<Solution(const Job&)> solve;  // if it is a rule system
  LogicFactory make_own;                      // if it is not

  Abilities abilities;  // known before any input is read

  Lister list;                    // beside `solve`, if it lists what it derives
  std::vector<Warning> warnings;  // about its rules
  FollowerFactory follow;         // beside `solve`, if it follows edits
};

LogicEntry EntryOf(Solver solver);
LogicEntry EntryOf(FullSolver solver);
// What makes that logic, whatever it reads.
LogicFactory FactoryOf(const LogicEntry& entry);

// The first is the default for ontologies.
std::span<const LogicEntry> Logics();

// Throws Error, with the names that there are.
const LogicEntry& LogicNamed(std::string_view name);

// A built-in logic, or for a name with a dot or a slash, that rule file or plugin library.
LogicEntry LoadLogic(const std::string& name_or_path);

// The built-in logic that the files' extensions choose. Throws Error if they disagree.
const LogicEntry& LogicFor(std::span<const std::string> paths);

// A logic for some files, and which of them are in its own syntax.
struct LogicChoice {
  LogicEntry logic;
  std::vector<std::string> sources;
  std::vector<std::string> ontologies;
};
// As LoadLogic, or for an empty name as LogicFor.
LogicChoice ChooseLogic(const std::string& name_or_path, std::span<const std::string> paths);

}  // namespace elsat
