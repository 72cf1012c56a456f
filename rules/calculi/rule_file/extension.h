// Lists all that a rule file derives of one predicate.
#pragma once

#include "elsat/rules/calculi/rule_file/interpreter.h"

namespace elsat::rule_file {

// Throws Error, with the names that there are.
uint32_t PredicateToList(const Program& program, const std::string& name);

// The same rules for facts, where every pair of the input's terms is taken to be asked.
Program AskingAll(Program program);

using HomeAndContext = std::pair<ContextId, const Interpreter::Context*>;
// Of contexts that are saturated.
Listing ExtensionIn(std::span<const HomeAndContext> contexts, uint32_t predicate,
                    const Interpreter& system, const Job& job);

// Saturates first.
Listing ExtensionOf(uint32_t predicate, const Interpreter& system, std::span<const ContextId> asked,
                    const Job& job);

}  // namespace elsat::rule_file
