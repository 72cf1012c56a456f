// What the logics can do, and what they cannot.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "elsat/reports/format.h"
#include "elsat/rules/registry.h"

namespace elsat {

std::string LogicsReport(std::span<const LogicEntry> logics, Format format);

// Those of a logic with a syntax of its own. Its entry holds only the kinds that the first release
// had, since programs rely on that list.
std::vector<std::string> TasksOf(const LogicEntry& logic);

// Why a logic with a syntax of its own does not serve a task, spelled as on the command line.
std::string Refusal(const LogicEntry& logic, const std::string& task);

// With `each`, a warning for each kind of gap. Otherwise one for all that is beyond the logic, and
// one for each kind of input that a reader left out. They name a logic that has no gap there.
std::vector<Warning> GapWarnings(std::span<const Gap> gaps, const Ontology& ontology,
                                 const std::string& logic, bool each);

// Each axiom on a line, with its place in a comment.
std::string TranslationReport(std::span<const WrittenAxiom> axioms);

}  // namespace elsat
