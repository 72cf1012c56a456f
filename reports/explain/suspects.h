// The part of a diagnosis or a check that a curator reads first: a few suspects, and a summary.
#pragma once

#include <string>
#include <vector>

#include "elsat/reasoner/diagnose/diagnosis.h"
#include "elsat/reports/explain/layout.h"

namespace elsat {

// What diagnoses and checks have in common.
struct Findings {
  const std::vector<Suspect>& suspects;
  const Blame& blame;
  std::vector<Failure> failures;
};

// The sentences are ready to be set; the axioms are not.
struct Accusation {
  AxiomId axiom;
  std::string heading;  // its rank and what its removal does
  bool mistake = false;
  std::string example;  // a failure that needs it
  Outline cause;        // empty if an earlier accusation has the same
  size_t left_out = 0;  // axioms of the cause, for brevity
};

// They take some forty lines at most.
std::vector<Accusation> Accusations(const Findings& findings, const Layout& layout);

// A few sentences on all that fails, and on what is not new.
std::vector<std::string> SummaryOf(const Findings& findings, const Layout& layout);

// What removing the likeliest suspects does. Empty if there are none.
std::string CureSentence(const Blame& blame);

// What is wrong, on one line.
std::string FailureSentence(const Failure& failure, const Layout& layout);

}  // namespace elsat
