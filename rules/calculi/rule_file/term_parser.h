// Reads the terms of one rule, with their arithmetic, and gives each a slot.
#pragma once

#include <optional>
#include <string_view>

#include "elsat/rules/calculi/rule_file/lexer.h"
#include "elsat/rules/calculi/rule_file/program.h"

namespace elsat::rule_file {

bool IsVariable(std::string_view name);
// Whether a name could also be read as arithmetic, as N+1 and 2*X can, but not lib-c or 2024-01.
bool HoldsOperator(std::string_view name);

// Notes that the rules mention this construct of OWL. `start` is at its name.
size_t ArityOfConstruct(const Lexer& start, Kind kind, Program& program);

class TermParser {
 public:
  // Names may hold the signs of operators. Only if `splits` are they taken apart there.
  TermParser(Lexer& lexer, Program& program, Rule& rule, bool splits)
      : lexer_(lexer), program_(program), rule_(rule), splits_(splits) {}

  // Whether a comparison comes next, as far as its first name tells.
  bool AtComparison() const;
  void ParseComparison();
  // A premise is matched, so arithmetic in it becomes a variable and an equation.
  Slot ParseArgument(bool in_premise);

 private:
  // The operators of one level bind tighter than those of the level before.
  Slot ParseOperations(size_t level, bool in_premise);
  Slot ParseTerm(bool in_premise);
  std::string_view PeekOperand();
  size_t ArityOfFunctor(const Lexer& start, const Pattern& pattern);
  Slot Operation(const Lexer& start, char operation, Slot left, Slot right);
  Slot SlotOf(const Lexer& start, Pattern pattern);

  Lexer& lexer_;
  Program& program_;
  Rule& rule_;
  const bool splits_;
  size_t split_until_ = 0;  // the end of the name that is being taken apart
};

}  // namespace elsat::rule_file
