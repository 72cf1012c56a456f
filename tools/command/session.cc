#include "elsat/tools/command/session.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "elsat/ontology/naming/wordings.h"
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
}

// An IRI or an id is no synonym, and loading those takes time.
void Session::ExpectName(std::string_view name) {
  needs_synonyms_ |=
      name.find(':') == std::string_view::npos || name.find(' ') != std::string_view::npos;
}

std::vector<std::string> Session::KeptAnnotations() const {
  std::vector<std::string> kept;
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
          .labels_only = true,
          .cancellation = cancellation(),
          .warn = [](const Warning& warning) { LogWarning(warning.location, warning.message); },
          .expand_macros = options_.expand_macros,
          .language = options_.language,
          .kept_annotations = KeptAnnotations(),
          .on_read =
              [this](const std::string& path) {
                RequireDifferent(path, options_.output);
                RequireDifferent(path, options_.explanation.automaton);
              }};
}

const LogicEntry& Session::logic() {
  if (!logic_)
    logic_ = options_.logic.empty() ? LogicFor(options_.files) : LoadLogic(options_.logic);
  return *logic_;
}

Ontology& Session::ontology() {
  if (ontology_) return *ontology_;
  logic();  // a misspelt one should not wait for a long read
  monitor_.Phase("read");
  ontology_ = LoadOntology(options_.files, load_options());
  for (const Document& document : ontology_->documents()) LogDetail("read " + document.path);
  for (const Omission& omission : ontology_->omissions()) {
    if (omission.logical) continue;  // those are gaps
    LogWarning(ontology_->Locate(omission.first),
               absl::StrFormat("%s: %d left out, the first here", omission.what, omission.count));
  }
  return *ontology_;
}

const Names& Session::names() { return names_ ? *names_ : names_.emplace(ontology()); }

Reasoner& Session::reasoner() {
  if (reasoner_) return *reasoner_;
  Ontology& loaded = ontology();
  monitor_.Phase("index");
  reasoner_.emplace(
      loaded, ReasonerOptions{logic().name, options_.threads, cancellation(), {}, logic().make});
  ReportGaps(reasoner_->Gaps());
  return *reasoner_;
}

void Session::ReportGaps(std::span<const Gap> gaps) {
  for (const Gap& gap : gaps) {
    covered_ = false;
    const bool placed = static_cast<bool>(gap.first.file);
    const std::string where = !placed         ? "in the question"
                              : gap.count > 1 ? Count(gap.count, "time") + ", first here"
                                              : "only here";
    (options_.strict ? LogError : LogWarning)(
        placed ? ontology_->Locate(gap.first) : Location(),
        absl::StrFormat("%s (%s) is beyond %s, so consequences may be missed", gap.what, where,
                        logic().name));
  }
  if (!gaps.empty() && gaps[0].first.file) SuggestLogic();
  if (options_.strict && !covered_) throw Undecided("--strict: the answer could be incomplete");
}

void Session::SuggestLogic() {
  if (options_.quiet || std::ranges::any_of(ontology_->omissions(), &Omission::logical)) return;
  for (const LogicEntry& other : Logics()) {
    if (other.name == logic().name || !other.covers || !other.covers(*ontology_)) continue;
    return LogNote({}, "--logic " + other.name + " covers all of this ontology");
  }
}

bool Session::WarnIfInconsistent() {
  if (reasoner().IsConsistent()) return false;
  LogWarning({}, "the ontology is inconsistent; --explain-clash tells why");
  return true;
}

void Session::RequireNoInput(const std::string& path) const {
  std::vector<std::string> inputs = options_.files;
  inputs.insert(inputs.end(), options_.task_arguments.begin(), options_.task_arguments.end());
  inputs.insert(inputs.end(), {options_.catalog, options_.logic});
  for (const std::string& input : inputs) RequireDifferent(input, path);
}

void Session::RequireDifferent(const std::string& input, const std::string& path) {
  if (!IsSameFile(input == "-" ? "/dev/stdin" : input, path)) return;
  throw Error({path}, "this file is an input, so elsat will not write over it");
}

void Session::Finish() {
  output_.Commit();
  EndProgress();
  if (!summary_.empty()) LogSummary(absl::StrFormat("%s, %.2f s", summary_, monitor_.seconds()));
  if (!options_.stats) return;
  LogAlways(monitor_.Statistics());
  LogAlways(absl::StrFormat("%-14s %9d", "threads", Workers(options_.threads).size()));
  if (reasoner_) statistics_ = reasoner_->statistics();
  if (!statistics_) return;
  const SaturationStatistics work = *statistics_;
  LogAlways(absl::StrFormat("%-14s %9d\n%-14s %9d\n%-14s %9d", "contexts", work.contexts,
                            "assertions", work.assertions, "conclusions", work.conclusions));
}

}  // namespace elsat
