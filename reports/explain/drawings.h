// Explanations to look at: a Graphviz drawing of the proof, and an interactive page.
#pragma once

#include <string>
#include <string_view>

#include "elsat/reasoner/explain/explanation.h"

namespace elsat {

// One graph. The explanation has a proof.
std::string ProofDot(const Explanation& explanation);

// A self-contained page for lines of JSON: one diagnosis, or explanations with their outlines,
// proofs and formulas.
std::string HtmlPage(std::string_view json_lines);

}  // namespace elsat
