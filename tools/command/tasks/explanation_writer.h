// Writes the explanations of any logic in the format that the command line asks for.
#pragma once

#include <string>

#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reports/explain/prose.h"
#include "elsat/tools/command/options.h"
#include "elsat/tools/command/output.h"

namespace elsat {

// Serves text, markdown, json, html and dot.
class ExplanationWriter {
 public:
  ExplanationWriter(const Options& options, Output& output);

  // The parts that the user asked for, and those that the format shows anyway.
  ExplainOptions Parts() const;

  // Shows what it can of an explanation that is still growing.
  void Continue(const Explanation& explanation);
  void Write(const Explanation& explanation, bool covered);
  void Write(const Diagnosis& diagnosis, bool covered);
  // Ends the output. Returns `answer`, unless some work was interrupted, which it then reports.
  ExitStatus Finish(ExitStatus answer);

  void NoteInterruption(const std::string& reason);

 private:
  const Options& options_;
  Output& output_;
  const Markup markup_;
  ExplanationProse prose_;
  size_t written_ = 0;
  std::string page_data_;
  std::string interruption_;
};

// The file of --automaton, in the format that its extension names.
class AutomatonFile {
 public:
  // Throws Error for an unknown extension, or a file that cannot be written.
  explicit AutomatonFile(const std::string& path);

  void Write(const LabelledAutomaton& automaton);

 private:
  std::string (*spell_)(const LabelledAutomaton&);
  Output output_;
};

}  // namespace elsat
