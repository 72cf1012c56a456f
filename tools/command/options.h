// The command line, parsed.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include "elsat/reasoner/explain/weighing.h"
#include "elsat/reasoner/release/recipe.h"
#include "elsat/reports/files.h"

namespace elsat {

enum ExitStatus : int {
  kExitYes = 0,
  kExitNo = 1,
  kExitBadInput = 2,
  kExitUndecided = 3,
};

enum class Task : uint8_t {
  kClassify,
  kRealize,
  kConsistent,
  kSatisfiable,
  kEntails,
  kQuery,
  kExplain,
  kExplainEach,
  kExplainClash,
  kDiagnose,
  kCheck,
  kTranslate,
  kListLogics,
  kSearch,
  kConvert,
  kReason,
  kExtract,
  kRelations,
  kProperties,
  kDiff,
  kDerive,
  kCompareLogic,
};

struct Options {
  Task task = Task::kClassify;
  std::string task_name = "the class hierarchy";  // as messages call it
  std::vector<std::string> task_arguments;
  std::vector<std::string> files;

  std::string logic;  // empty lets the input choose
  bool strict = false;
  bool partial = false;
  bool list_gaps = false;
  std::string catalog;
  bool ignore_missing_imports = false;
  bool expand_macros = false;
  std::string language;

  Format format = Format::kText;
  std::string output;             // empty is standard output
  std::string unknown_extension;  // of that file, if the format is text for want of a better
  bool justify = false;
  bool witness = false;
  bool indirect = false;
  bool only_inferred = false;
  bool property_assertions = false;
  bool allow_equivalent = false;
  bool all_roots = false;
  std::vector<std::string> trusted;
  std::string baseline;
  std::vector<std::string> properties;

  // For the tasks that write the whole ontology.
  struct Release : Recipe {
    std::string method = "bot";
  } release;

  struct Explanation {
    size_t limit = 5;
    bool repairs = false;
    bool kernel = false;
    bool formula = false;
    bool proof = false;
    std::string automaton;
    std::optional<WeightKind> weigh;
    std::string weight_property;
  } explanation;

  int threads = 0;
  double timeout = 0;       // in seconds; 0 is none
  uint64_t max_memory = 0;  // in bytes; 0 is what the machine has
  bool stats = false;
  bool quiet = false;
  bool verbose = false;

  bool Explains() const {
    return task == Task::kExplain || task == Task::kExplainEach || task == Task::kExplainClash;
  }
  bool WritesOntology() const {
    return task == Task::kConvert || task == Task::kReason || task == Task::kExtract;
  }
  bool Checks() const { return task == Task::kCheck || task == Task::kReason; }
  // Throws Error unless the format is one of these.
  void RequireFormat(std::initializer_list<Format> served) const;
};

// Throws Error for bad usage. Returns none if it has printed the help or the version.
std::optional<Options> ParseOptions(int argc, const char* const* argv);

}  // namespace elsat
