#include "elsat/tools/command/options.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/numbers.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <string_view>

#include "elsat/base/error.h"
#include "elsat/ontology/io/archive.h"
#include "elsat/tools/command/help.h"

namespace elsat {
namespace {

// So many gains and losses fit a comment on a pull request.
constexpr size_t kChangesShown = 25;
// What --compare-logic compares with, unless --logic says otherwise.
constexpr const char* kFullLogic = "dl";

struct TaskFlag {
  const char* flag;
  Task task;
  int arguments;
};

constexpr auto kTaskFlags = std::to_array<TaskFlag>({
    {"--realize", Task::kRealize, 0},
    {"--consistent", Task::kConsistent, 0},
    {"--satisfiable", Task::kSatisfiable, 1},
    {"--entails", Task::kEntails, 1},
    {"--query", Task::kQuery, 1},
    {"--explain", Task::kExplain, 2},
    {"--explain-each", Task::kExplainEach, 1},
    {"--explain-clash", Task::kExplainClash, 0},
    {"--diagnose", Task::kDiagnose, 0},
    {"--translate", Task::kTranslate, 0},
    {"--check", Task::kCheck, 0},
    {"--list-logics", Task::kListLogics, 0},
    {"--search", Task::kSearch, 1},
    {"--convert", Task::kConvert, 0},
    {"--reason", Task::kReason, 0},
    {"--extract", Task::kExtract, 1},
    {"--relations", Task::kRelations, 0},
    {"--properties", Task::kProperties, 0},
    {"--diff", Task::kDiff, 1},
    {"--derive", Task::kDerive, 1},
    {"--compare-logic", Task::kCompareLogic, 1},
});

Format ChooseFormat(const std::string& name, std::string_view output) {
  if (!name.empty()) return FormatNamed(name);
  if (const std::optional<Format> format = FormatOfFile(output)) return *format;
  if (HasExtension(output, ".csv")) {
    throw Error("elsat does not write .csv files; choose another name for -o, or give --format");
  }
  return Format::kText;
}

std::string UnknownExtension(std::string name) {
  if (name.starts_with("/dev/")) return {};
  if (absl::EndsWithIgnoreCase(name, ".gz")) name.resize(name.size() - 3);
  const std::string extension = std::filesystem::path(name).extension();
  for (const char* plain : {".txt", ".text", ".out", ".log", ".folp"}) {
    if (absl::EqualsIgnoreCase(extension, plain)) return {};
  }
  return extension;
}

// As in 4G, 1.5 GB or 512MiB. Each unit is 1,024 of the one before.
uint64_t BytesOf(const std::string& size) {
  const size_t split = std::min(size.find_first_not_of("0123456789. "), size.size());
  const std::string unit = absl::AsciiStrToLower(absl::StripAsciiWhitespace(size.substr(split)));
  const size_t power = unit.empty() ? 0 : std::string_view("bkmgtpe").find(unit[0]);
  const std::string rest = unit.substr(unit.empty() ? 0 : 1);
  double number = 0;
  if (!absl::SimpleAtod(size.substr(0, split), &number) || power == std::string_view::npos ||
      !(rest.empty() || (power > 0 && (rest == "b" || rest == "i" || rest == "ib")))) {
    throw Error("--max-memory takes a size such as 500M or 1.5G, not \"" + size + '"');
  }
  return static_cast<uint64_t>(std::ceil(std::min(std::ldexp(number, 10 * power), 0x1p62)));
}

void AddTasks(CLI::App& app, Options& options) {
  for (const TaskFlag& task : kTaskFlags) {
    const auto choose = [&options, task](const std::vector<std::string>& arguments) {
      if (options.task != Task::kClassify) {
        throw Error(options.task_name + " and " + task.flag + " are two tasks; choose one");
      }
      options.task = task.task;
      options.task_name = task.flag;
      options.task_arguments = arguments;
    };
    if (task.arguments == 0) {
      app.add_flag_callback(task.flag, [choose] { choose({}); });
    } else {
      app.add_option(task.flag, CLI::callback_t([choose](const CLI::results_t& arguments) {
                       choose(arguments);
                       return true;
                     }))
          ->expected(task.arguments);
    }
  }
}

void AddSettings(CLI::App& app, Options& options, std::string& format) {
  app.add_option("FILE", options.files);
  app.add_option("--logic", options.logic);
  app.add_flag("--strict", options.strict);
  app.add_flag("--list-gaps", options.list_gaps);
  app.add_option("--catalog", options.catalog);
  app.add_flag("--ignore-missing-imports", options.ignore_missing_imports);
  app.add_flag("--expand-macros", options.expand_macros);
  app.add_option("--language", options.language);

  app.add_option("--format", format);
  app.add_option("-o,--output", options.output);
  app.add_flag("--justify", options.justify);
  app.add_flag("--witness", options.witness);
  app.add_flag("--indirect", options.indirect);
  app.add_flag("--only-inferred", options.only_inferred);
  app.add_flag("--property-assertions", options.property_assertions);
  app.add_flag("--allow-equivalent", options.allow_equivalent);
  app.add_flag("--all-roots", options.all_roots);
  app.add_option("--trust", options.trusted)->allow_extra_args(false);
  app.add_option("--baseline", options.baseline);
  app.add_option("--property", options.properties)->allow_extra_args(false);

  app.add_option("--threads", options.threads)->check(CLI::Range(1, 1024));
  app.add_option("--timeout", options.timeout)->check(CLI::Range(0.0, 1e9));
  app.add_option_function<std::string>(
      "--max-memory", [&options](const std::string& size) { options.max_memory = BytesOf(size); });
  app.add_flag("--partial", options.partial);
  app.add_flag("--stats", options.stats);
  app.add_flag("-q,--quiet", options.quiet);
  app.add_flag("-v,--verbose", options.verbose);
}

void AddExplanationSettings(CLI::App& app, Options::Explanation& explanation) {
  app.add_option("--limit", explanation.limit)->check(CLI::Range(int64_t{0}, INT64_MAX));
  app.add_flag("--repairs", explanation.repairs);
  app.add_flag("--kernel", explanation.kernel);
  app.add_flag("--formula", explanation.formula);
  app.add_flag("--proof", explanation.proof);
  app.add_option("--automaton", explanation.automaton);
  app.add_option("--weight-property", explanation.weight_property);
  app.add_option_function<std::string>("--weigh", [&explanation](const std::string& name) {
    explanation.weigh = WeightKindNamed(name);
    if (explanation.weigh) return;
    throw Error("--weigh takes fuzzy, probability, access, sources, cost, confidence or count");
  });
}

void AddReleaseSettings(CLI::App& app, Options::Release& release) {
  app.add_option("--ontology-iri", release.ontology_iri);
  app.add_option("--version-iri", release.version_iri);
  app.add_flag("--keep-imports", release.keep_imports);
  app.add_option("--materialize", release.materialized)->allow_extra_args(false);
  app.add_flag("--annotate-inferred", release.annotate_inferred);
  app.add_flag("--relax", release.relax);
  app.add_flag("--definitions-only", release.definitions_only);
  app.add_flag("--reduce", release.reduce);
  app.add_flag("--ignore-subproperties", release.ignore_subproperties);
  app.add_option("--base-iri", release.base_iris)->allow_extra_args(false);
  app.add_option("--method", release.method)
      ->transform(CLI::IsMember({"bot", "top", "star"}, CLI::ignore_case));
}

// Each flag in the first place of a row needs one of the others.
void CheckCompanions(const CLI::App& app) {
  const std::vector<std::vector<std::string>> rows = {
      {"--ontology-iri", "--convert", "--reason", "--extract"},
      {"--version-iri", "--convert", "--reason", "--extract"},
      {"--keep-imports", "--convert", "--reason"},
      {"--materialize", "--reason"},
      {"--annotate-inferred", "--reason"},
      {"--relax", "--convert", "--reason"},
      {"--reduce", "--convert", "--reason"},
      {"--base-iri", "--convert", "--reason", "--extract"},
      {"--definitions-only", "--relax"},
      {"--ignore-subproperties", "--reduce"},
      {"--method", "--extract"},
      {"--partial", "--timeout", "--max-memory"},
      {"--property", "--relations"},
      {"--property-assertions", "--realize"},
      {"--witness", "--satisfiable", "--consistent"},
      {"--allow-equivalent", "--check", "--reason"},
      {"--all-roots", "--check", "--diagnose", "--reason"},
  };
  for (const std::vector<std::string>& row : rows) {
    const auto is_given = [&](const std::string& flag) { return app.count(flag) != 0; };
    const std::vector others(row.begin() + 1, row.end());
    if (is_given(row[0]) && std::ranges::none_of(others, is_given)) {
      throw Error(row[0] + " goes with " + CLI::detail::join(others, " or "));
    }
  }
}

// An ontology is written in functional syntax by default, and its JSON is OBO Graphs.
void SettleRelease(const CLI::App& app, bool format_is_given, Options& options) {
  if (!options.WritesOntology()) return;
  for (const auto& [flag, iri] : {std::pair("--ontology-iri", options.release.ontology_iri),
                                  std::pair("--version-iri", options.release.version_iri)}) {
    if (app.count(flag) != 0) RequireAbsoluteIri(flag, iri);
  }
  if (!options.unknown_extension.empty()) {
    throw Error("the extension " + options.unknown_extension +
                " names no syntax; choose another name for -o, or give --format");
  }
  if (options.format == Format::kText && !format_is_given) options.format = Format::kOfn;
  if (options.format == Format::kJson) options.format = Format::kOboGraphs;
}

void CheckExplanationSettings(const CLI::App& app, const Options& options) {
  const bool diagnoses = options.task == Task::kDiagnose;
  for (const std::string flag : {"--trust", "--baseline"}) {
    if (app.count(flag) == 0 || options.Explains() || diagnoses || options.Checks()) continue;
    throw Error(flag + " goes with --check, --diagnose, --reason or an --explain task");
  }
  for (const std::string flag : {"--repairs", "--kernel", "--formula", "--proof", "--weigh"}) {
    if (app.count(flag) == 0 || options.Explains() || diagnoses) continue;
    throw Error(flag + " goes with --explain, --explain-each or --explain-clash");
  }
  const Options::Explanation& asked = options.explanation;
  if (!asked.weigh && !asked.weight_property.empty())
    throw Error("--weight-property goes with --weigh");
  if (asked.weigh && NeedsProperty(*asked.weigh) && asked.weight_property.empty()) {
    throw Error("--weigh needs --weight-property, the annotation property that holds the weights");
  }
  if (!asked.automaton.empty() && asked.automaton == options.output) {
    throw Error("--automaton and -o name the same file");
  }
}

}  // namespace

void Options::RequireFormat(std::initializer_list<Format> served) const {
  if (std::ranges::count(served, format) != 0) return;
  std::vector<std::string_view> names;
  for (const Format one : served) names.push_back(NameOf(one));
  throw Error(task_name + " cannot be written as " + std::string(NameOf(format)) +
              "; choose --format from " + CLI::detail::join(names, ", "));
}

std::optional<Options> ParseOptions(int argc, const char* const* argv) {
  Options options;
  std::string format;
  CLI::App app;
  app.set_version_flag("--version");
  AddTasks(app, options);
  AddSettings(app, options, format);
  AddExplanationSettings(app, options.explanation);
  AddReleaseSettings(app, options.release);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    std::fputs(kHelp, stdout);
    return std::nullopt;
  } catch (const CLI::CallForVersion&) {
    std::puts("elsat " ELSAT_VERSION);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Error(std::string(error.what()) + "; see elsat --help");
  }
  if (options.files.empty() && options.task != Task::kListLogics) {
    throw Error("no input file is given; see elsat --help");
  }
  if (options.output == "-") options.output.clear();
  options.format = ChooseFormat(format, options.output);
  if (format.empty() && options.format == Format::kText) {
    options.unknown_extension = UnknownExtension(options.output);
  }
  if (options.justify && (options.task != Task::kEntails || options.format == Format::kTsv)) {
    throw Error("--justify goes with --entails, as text or json");
  }
  const bool compares = options.task == Task::kCompareLogic;
  if ((compares || options.task == Task::kDiff) && app.count("--limit") == 0)
    options.explanation.limit = kChangesShown;
  if (compares && options.logic.empty()) options.logic = kFullLogic;
  if (options.partial && (options.property_assertions ||
                          (options.task != Task::kClassify && options.task != Task::kRealize))) {
    throw Error(
        "--partial goes with the class hierarchy or --realize, and without --property-assertions");
  }
  CheckCompanions(app);
  CheckExplanationSettings(app, options);
  SettleRelease(app, !format.empty(), options);
  return options;
}

}  // namespace elsat
