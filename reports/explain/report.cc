#include "elsat/reports/explain/report.h"

#include "elsat/reports/explain/drawings.h"
#include "elsat/reports/explain/findings.h"
#include "elsat/reports/explain/json.h"

namespace elsat {

ExplainOptions ExplanationReport::Parts(ExplainOptions asked, const Abilities& logic) const {
  const bool page = format_ == Format::kHtml;
  asked.outlines = page || IsProse();
  asked.formula |= page;
  asked.proof |= (page && logic.proofs) || format_ == Format::kDot;
  if (format_ == Format::kDot) asked.limit = 1;
  return asked;
}

std::string ExplanationReport::Continue(const Explanation& explanation) {
  return IsProse() ? prose_.Continue(explanation) : "";
}

std::string ExplanationReport::Add(const Explanation& explanation, bool covered) {
  NoteInterruption(explanation.interruption);
  if (IsProse()) {
    return (written_++ > 0 ? "\n" : "") +
           std::exchange(prose_, ExplanationProse(markup_)).Finish(explanation);
  }
  if (format_ == Format::kDot) return ProofDot(explanation);
  if (format_ == Format::kJson) return ExplanationJson(explanation, covered);
  page_data_ += ExplanationJson(explanation, covered);
  return "";
}

std::string ExplanationReport::Add(const Diagnosis& diagnosis, bool covered, bool all_roots) {
  std::string text;
  for (const Diagnosis::Root& root : diagnosis.roots) {
    NoteInterruption(root.explanation.interruption);
    if (format_ == Format::kDot) text += ProofDot(root.explanation);
  }
  if (format_ == Format::kHtml)
    page_data_ = DiagnosisJson(diagnosis, covered, /*abridged=*/!all_roots);
  if (format_ == Format::kJson) return DiagnosisJson(diagnosis, covered, /*abridged=*/false);
  return IsProse() ? DiagnosisProse(diagnosis, markup_, all_roots) : text;
}

std::string ExplanationReport::Finish() {
  return format_ == Format::kHtml ? HtmlPage(page_data_) : "";
}

void ExplanationReport::NoteInterruption(const std::string& reason) {
  if (interruption_.empty()) interruption_ = reason;
}

AutomatonSpelling SpellingFor(std::string_view path) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  if (path.ends_with(".json")) return ToJson;
  if (path.ends_with(".dot") || path.ends_with(".gv")) return ToDot;
  if (path.ends_with(".timbuk")) {
    return [](const LabelledAutomaton& labelled) { return ToTimbuk(labelled.automaton); };
  }
  throw Error("the file of --automaton must end in .json, .dot or .timbuk");
}

}  // namespace elsat
