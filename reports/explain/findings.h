// Diagnoses and checks in words. They open with the suspects, and list each root only if asked to.
#pragma once

#include <string>
#include <vector>

#include "elsat/reasoner/diagnose/check.h"
#include "elsat/reports/explain/layout.h"

namespace elsat {

std::string DiagnosisProse(const Diagnosis& diagnosis, Markup markup, bool all_roots);

// As text, Markdown, JSON or HTML. The warnings are about doubtful names.
std::string CheckReport(const CheckResult& result, const std::vector<Warning>& warnings,
                        Style style, bool all_roots);

// The same as a compiler would write it, for an editor to follow.
struct Message {
  bool error = false;  // or else a note
  Location place;
  std::string text;
};
std::vector<Message> CheckMessages(const CheckResult& result, bool all_roots);
// "passed", or "failed" with a count.
std::string CheckVerdict(const CheckResult& result);

// The first few, and one that counts the rest.
std::vector<Warning> FirstFew(std::vector<Warning> warnings);

}  // namespace elsat
