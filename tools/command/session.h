// What every task needs: the options, the loaded input, a reasoner, and a place for the result.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "elsat/ontology/load.h"
#include "elsat/ontology/names.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/registry.h"
#include "elsat/tools/command/monitor.h"
#include "elsat/tools/command/options.h"
#include "elsat/tools/command/output.h"

namespace elsat {

class Session {
 public:
  explicit Session(Options options);

  const Options& options() const { return options_; }
  Monitor& monitor() { return monitor_; }
  const Cancellation& cancellation() const { return monitor_.cancellation(); }
  LoadOptions load_options() const;
  ReasonerOptions reasoner_options();
  // Says, before the ontology is read, that this name will be looked up.
  void ExpectName(std::string_view name);

  // Each is made on first use. Making the reasoner reports the gaps of the ontology.
  const LogicEntry& logic() { return choice().logic; }
  // The inputs that are in the logic's own syntax, and no ontologies.
  const std::vector<std::string>& source_paths() { return choice().sources; }
  Ontology& ontology();
  const Names& names();
  Reasoner& reasoner();

  // Throws Error unless the logic serves the task and the options.
  void RequireAbleLogic();

  // Warns that the answer may be incomplete, or with --strict throws Undecided.
  // They are those of the input, unless another ontology is given.
  void ReportGaps(std::span<const Gap> gaps, const Ontology* other = nullptr);
  // Whether none were reported.
  bool covered() const { return covered_; }

  // Returns whether it is.
  bool WarnIfInconsistent();

  // Throws Error if writing to `path` would replace a file of the command line. Imports and
  // catalogs are checked as they are read.
  void RequireNoInput(const std::string& path) const;

  Output& output() { return output_; }
  Style style() const {
    return {options_.format, output_.colour(), output_.is_terminal(), covered_};
  }
  // Commits the output, then logs the summary, if there is one, and the statistics.
  void Finish();
  // Leaves the output as it was before the run.
  void Withhold() { withheld_ = true; }
  void set_summary(std::string summary) { summary_ = std::move(summary); }

 private:
  static void RequireDifferent(const std::string& input, const std::string& path);
  std::vector<std::string> KeptAnnotations() const;
  const LogicChoice& choice();

  const Options options_;
  Monitor monitor_;
  Output output_;
  std::optional<LogicChoice> choice_;
  std::vector<Source> sources_;
  std::optional<Ontology> ontology_;
  std::optional<Names> names_;
  std::optional<Reasoner> reasoner_;
  bool needs_synonyms_ = false;
  bool covered_ = true;
  bool withheld_ = false;
  std::string summary_;
};

}  // namespace elsat
