// Explanations and diagnoses of any logic, in the format that is asked for.
#pragma once

#include <string>

#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reports/explain/prose.h"
#include "elsat/reports/format.h"
#include "elsat/rules/interface/logic.h"

namespace elsat {

// Serves text, Markdown, JSON, HTML and DOT. Each member returns the next piece of the output.
class ExplanationReport {
 public:
  explicit ExplanationReport(Style style)
      : format_(style.format), markup_(MarkupOf(style)), prose_(markup_) {}

  // Adds to the parts that the user asked for those that the format shows anyway.
  ExplainOptions Parts(ExplainOptions asked, const Abilities& logic) const;

  // What can be shown of an explanation that is still growing.
  std::string Continue(const Explanation& explanation);
  std::string Add(const Explanation& explanation, bool covered);
  // Without `all_roots`, prose has the suspects and a summary.
  std::string Add(const Diagnosis& diagnosis, bool covered, bool all_roots);
  std::string Finish();

  // Why the first work that was given up was, or empty.
  const std::string& interruption() const { return interruption_; }
  void NoteInterruption(const std::string& reason);

 private:
  bool IsProse() const { return format_ == Format::kText || format_ == Format::kMarkdown; }

  const Format format_;
  const Markup markup_;
  ExplanationProse prose_;
  size_t written_ = 0;
  std::string page_data_;
  std::string interruption_;
};

// What spells an automaton for the file of that name. Throws Error for an unknown extension.
using AutomatonSpelling = std::string (*)(const LabelledAutomaton&);
AutomatonSpelling SpellingFor(std::string_view path);

}  // namespace elsat
