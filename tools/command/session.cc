#include "elsat/tools/command/session.h"

#include <absl/strings/str_format.h>

#include <utility>

#include "elsat/reports/wording.h"
#include "elsat/tools/command/log.h"

namespace elsat {

Session::Session(Options options)
    : options_(std::move(options)), output_(options_.output), monitor_(options_) {
  RequireNoInput(options_.output);
}

LoadOptions Session::load_options() const {
  return {.threads = options_.threads,
          .catalog = options_.catalog,
          .ignore_missing_imports = options_.ignore_missing_imports,
          .labels_only = true,
          .cancellation = cancellation(),
          .warn = [](const Warning& warning) { LogWarning(warning.location, warning.message); },
          .expand_macros = options_.expand_macros};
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
  RequireNoInput(options_.output);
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
  if (ontology_) {
    for (const Document& document : ontology_->documents()) inputs.push_back(document.path);
  }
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
  if (reasoner_) statistics_ = reasoner_->statistics();
  if (!statistics_) return;
  const SaturationStatistics work = *statistics_;
  LogAlways(absl::StrFormat("%-14s %9d\n%-14s %9d\n%-14s %9d", "contexts", work.contexts,
                            "assertions", work.assertions, "conclusions", work.conclusions));
}

}  // namespace elsat
