#include "elsat/tools/command/tasks/explanation_writer.h"

#include "elsat/reports/explain/drawings.h"
#include "elsat/reports/explain/json.h"
#include "elsat/tools/command/log.h"

namespace elsat {
namespace {

bool IsProse(Format format) { return format == Format::kText || format == Format::kMarkdown; }

decltype(&ToJson) SpellingFor(std::string_view path) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  if (path.ends_with(".json")) return ToJson;
  if (path.ends_with(".dot") || path.ends_with(".gv")) return ToDot;
  if (path.ends_with(".timbuk")) {
    return [](const LabelledAutomaton& labelled) { return ToTimbuk(labelled.automaton); };
  }
  throw Error("the file of --automaton must end in .json, .dot or .timbuk");
}

}  // namespace

ExplanationWriter::ExplanationWriter(const Options& options, Output& output)
    : options_(options),
      output_(output),
      markup_(options.format == Format::kMarkdown ? Markup::kMarkdown
              : output.colour()                   ? Markup::kColour
                                                  : Markup::kPlain),
      prose_(markup_) {}

ExplainOptions ExplanationWriter::Parts() const {
  const Options::Explanation& asked = options_.explanation;
  const bool page = options_.format == Format::kHtml;
  return {.limit = asked.limit,
          .outlines = page || IsProse(options_.format),
          .repairs = asked.repairs,
          .kernel = asked.kernel,
          .formula = asked.formula || page,
          .proof = asked.proof || page || options_.format == Format::kDot};
}

void ExplanationWriter::Continue(const Explanation& explanation) {
  if (!IsProse(options_.format)) return;
  output_.Write(prose_.Continue(explanation));
  output_.Flush();
}

void ExplanationWriter::Write(const Explanation& explanation, bool covered) {
  NoteInterruption(explanation.interruption);
  if (IsProse(options_.format)) {
    if (written_++ > 0) output_.Write("\n");
    output_.Write(prose_.Finish(explanation));
    prose_ = ExplanationProse(markup_);
  } else if (options_.format == Format::kDot) {
    output_.Write(ProofDot(explanation));
  } else if (options_.format == Format::kHtml) {
    page_data_ += ExplanationJson(explanation, covered);
  } else {
    output_.Write(ExplanationJson(explanation, covered));
  }
  output_.Flush();
}

void ExplanationWriter::Write(const Diagnosis& diagnosis, bool covered) {
  for (const Diagnosis::Root& root : diagnosis.roots) {
    NoteInterruption(root.explanation.interruption);
    if (options_.format == Format::kDot) Write(root.explanation, covered);
  }
  if (IsProse(options_.format)) output_.Write(DiagnosisProse(diagnosis, markup_));
  if (options_.format == Format::kJson) output_.Write(DiagnosisJson(diagnosis, covered));
  if (options_.format == Format::kHtml) page_data_ = DiagnosisJson(diagnosis, covered);
}

void ExplanationWriter::NoteInterruption(const std::string& reason) {
  if (interruption_.empty()) interruption_ = reason;
}

ExitStatus ExplanationWriter::Finish(ExitStatus answer) {
  if (options_.format == Format::kHtml) output_.Write(HtmlPage(page_data_));
  if (interruption_.empty()) return answer;
  output_.Flush();
  LogError({}, interruption_ + "; what was found until then is kept");
  return kExitUndecided;
}

AutomatonFile::AutomatonFile(const std::string& path) : spell_(SpellingFor(path)), output_(path) {}

void AutomatonFile::Write(const LabelledAutomaton& automaton) {
  output_.Write(spell_(automaton));
  output_.Commit();
}

}  // namespace elsat
