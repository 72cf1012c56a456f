#include "elsat/tools/command/session.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "elsat/ontology/analysis/doubtful_names.h"
#include "elsat/ontology/naming/wordings.h"
#include "elsat/reports/logics.h"
#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"

namespace elsat {

Session::Session(Options options)
    : options_(std::move(options)),
      monitor_(options_),
      output_(options_.output, monitor_.cancellation()) {
  RequireNoInput(options_.output);
  if (!options_.unknown_extension.empty()) {
    LogWarning({options_.output}, "the extension " + options_.unknown_extension +
                                      " is unknown, so this is written as text; see --format");
  }
  for (const std::string& argument : options_.task_arguments) {
    if (!IsRegularFile(argument) && argument != "-") ExpectName(argument);
  }
  for (const std::string& name : options_.properties) ExpectName(name);
}

// An IRI or an id is no synonym, and loading those takes time.
void Session::ExpectName(std::string_view name) {
  needs_synonyms_ |=
      name.find(':') == std::string_view::npos || name.find(' ') != std::string_view::npos;
}

std::vector<std::string> Session::KeptAnnotations() const {
  std::vector<std::string> kept;
  if (options_.task == Task::kCheck) return ObsolescenceProperties();
  const bool searches = options_.task == Task::kSearch;
  if (searches || needs_synonyms_) kept = PropertiesOf(Wording::Role::kExactSynonym);
  if (!searches) return kept;
  std::ranges::move(PropertiesOf(Wording::Role::kOtherSynonym), std::back_inserter(kept));
  kept.push_back(std::string(kOwl) + "deprecated");
  return kept;
}

LoadOptions Session::load_options() const {
  return {.threads = options_.threads,
          .catalog = options_.catalog,
          .ignore_missing_imports = options_.ignore_missing_imports,
          .labels_only = !options_.WritesOntology(),
          .cancellation = cancellation(),
          .warn = [](const Warning& warning) { LogWarning(warning.location, warning.message); },
          .expand_macros = options_.expand_macros,
          .for_writing = options_.WritesOntology(),
          .language = options_.language,
          .kept_annotations = KeptAnnotations(),
          .on_read =
              [this](const std::string& path) {
                RequireDifferent(path, options_.output);
                RequireDifferent(path, options_.explanation.automaton);
              }};
}

const LogicChoice& Session::choice() {
  if (choice_) return *choice_;
  choice_ = ChooseLogic(options_.logic, options_.files);
  std::ranges::for_each(choice_->logic.warnings, load_options().warn);
  return *choice_;
}

void Session::RequireAbleLogic() {
  const std::vector<std::string> tasks = TasksOf(logic());
  if (!tasks.empty() && options_.task != Task::kClassify &&
      std::ranges::count(tasks, options_.task_name) == 0) {
    throw Error(Refusal(logic(), options_.task_name));
  }
  if (!options_.explanation.automaton.empty() && !options_.Explains() &&
      !logic().abilities.acceptors) {
    throw Error("--automaton goes with --explain, --explain-each or --explain-clash");
  }
}

Ontology& Session::ontology() {
  if (ontology_) return *ontology_;
  const std::vector<std::string>& files = choice().ontologies;
  monitor_.Phase("read");
  ontology_ = files.empty() ? Ontology() : LoadOntology(files, load_options());
  for (const Document& document : ontology_->documents()) LogDetail("read " + document.path);
  for (const Omission& omission : ontology_->omissions()) {
    if (omission.logical) continue;  // those are gaps
    const auto [place, message] = WarningOf(omission, *ontology_);
    LogWarning(place, message);
  }
  return *ontology_;
}

const Names& Session::names() { return names_ ? *names_ : names_.emplace(ontology()); }

ReasonerOptions Session::reasoner_options() {
  return {.logic = logic().name,
          .threads = options_.threads,
          .cancellation = cancellation(),
          .make_logic = FactoryOf(logic()),
          .sources = sources_,
          .warn = load_options().warn,
          .detail = options_.verbose ? LogDetail : nullptr};
}

Reasoner& Session::reasoner() {
  if (reasoner_) return *reasoner_;
  Ontology& loaded = ontology();
  for (const std::string& file : choice().sources)
    sources_.push_back(Source::Open(file, cancellation()));
  monitor_.Phase("index");
  reasoner_.emplace(loaded, reasoner_options());
  ReportGaps(reasoner_->Gaps());
  return *reasoner_;
}

void Session::ReportGaps(std::span<const Gap> gaps, const Ontology* other) {
  covered_ &= gaps.empty();
  if (options_.quiet && !options_.strict) return;
  const bool each = options_.strict || options_.list_gaps || options_.verbose;
  for (const auto& [place, message] :
       GapWarnings(gaps, other != nullptr ? *other : *ontology_, logic().name, each)) {
    (options_.strict ? LogError : LogWarning)(place, message);
  }
  if (options_.strict && !covered_) throw Undecided("--strict: the answer could be incomplete");
}

bool Session::WarnIfInconsistent() {
  if (reasoner().IsConsistent()) return false;
  LogWarning({}, "the ontology is inconsistent; --explain-clash tells why");
  return true;
}

void Session::RequireNoInput(const std::string& path) const {
  std::vector<std::string> inputs = options_.files;
  inputs.insert(inputs.end(), options_.task_arguments.begin(), options_.task_arguments.end());
  inputs.insert(inputs.end(), {options_.catalog, options_.logic, options_.baseline});
  inputs.insert(inputs.end(), options_.trusted.begin(), options_.trusted.end());
  for (const std::string& input : inputs) RequireDifferent(input, path);
}

void Session::RequireDifferent(const std::string& input, const std::string& path) {
  if (!IsSameFile(input == "-" ? "/dev/stdin" : input, path)) return;
  throw Error({path}, "this file is an input, so elsat will not write over it");
}

void Session::Finish() {
  withheld_ ? output_.Abandon() : output_.Commit();
  EndProgress();
  if (!summary_.empty()) LogSummary(absl::StrFormat("%s, %.2f s", summary_, monitor_.seconds()));
  if (!options_.stats) return;
  LogAlways(monitor_.Statistics());
  LogAlways(absl::StrFormat("%-14s %9d", "threads", Workers(options_.threads).size()));
  if (!reasoner_) return;
  const SaturationStatistics work = reasoner_->statistics();
  LogAlways(absl::StrFormat("%-14s %9d\n%-14s %9d\n%-14s %9d", "contexts", work.contexts,
                            "assertions", work.assertions, "conclusions", work.conclusions));
}

}  // namespace elsat
