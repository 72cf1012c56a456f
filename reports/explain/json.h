// Explanations, diagnoses and checks as JSON objects, each on one line and in ASCII.
#pragma once

#include <string>

#include "elsat/reasoner/diagnose/check.h"
#include "elsat/reasoner/diagnose/diagnosis.h"

namespace elsat {

// `covered` says whether the logic covers the input and the question.
std::string ExplanationJson(const Explanation& explanation, bool covered);
// Abridged for a page, the long lists have only their first entries.
std::string DiagnosisJson(const Diagnosis& diagnosis, bool covered, bool abridged);
std::string CheckJson(const CheckResult& result, const std::vector<Warning>& warnings, bool covered,
                      bool abridged);

}  // namespace elsat
