#include "elsat/rules/calculi/rule_file/matching.h"

#include <absl/strings/str_cat.h>

#include "elsat/ontology/io/scanner.h"

namespace elsat::rule_file {

void Matcher::Fail(const std::string& problem) const {
  throw Error(rule_->place, "the rule " + Excerpt(rule_->name) + " " + problem);
}

Value Matcher::Build(Slot slot, const Frame& frame) const {
  if (rule_->Is(slot, Pattern::Shape::kOperation)) return universe_->Build(IntegerOf(slot, frame));
  std::vector<Value> operands;
  for (const Slot operand : patterns_[slot].operands) operands.push_back(ValueOf(operand, frame));
  return universe_->Build(resolved_[slot], std::move(operands));
}

int64_t Matcher::IntegerOf(Slot slot, const Frame& frame) const {
  const Pattern& pattern = patterns_[slot];
  if (pattern.shape != Pattern::Shape::kOperation)
    return universe_->IntegerOf(ValueOf(slot, frame));
  const int64_t a = Operand(pattern.operands[0], frame);
  const int64_t b = Operand(pattern.operands[1], frame);
  const int64_t result = Calculate(pattern.name[0], a, b);
  if (result != kNoInteger) return result;
  Fail(absl::StrCat(b == 0 ? "divides by zero in " : "overflows 64 bits in ", a, " ", pattern.name,
                    " ", b));
}

int64_t Matcher::Operand(Slot slot, const Frame& frame) const {
  const int64_t integer = IntegerOf(slot, frame);
  if (integer != kNoInteger) return integer;
  Fail("calculates with " + Excerpt(facts_->Text(ValueOf(slot, frame))) + " for " +
       patterns_[slot].name + ", but that is no plain integer of 64 bits, such as 7 or -1200");
}

// Undoes the additions and subtractions around the variable.
bool Matcher::Solve(const Test& test, Frame& frame) const {
  Slot term = test.left;
  if (term == test.binds) return frame.Bind(term, ValueOf(test.right, frame));
  int64_t target = IntegerOf(test.right, frame);
  while (target != kNoInteger && term != test.binds) {
    const Pattern& pattern = patterns_[term];
    const bool first = Has(patterns_[pattern.operands[0]].within, *test.binds);
    const int64_t other = Operand(pattern.operands[first ? 1 : 0], frame);
    target = pattern.name[0] == '+' ? Calculate('-', target, other)
             : first                ? Calculate('+', target, other)
                                    : Calculate('-', other, target);
    term = pattern.operands[first ? 0 : 1];
  }
  return target != kNoInteger && frame.Bind(term, universe_->Build(target));
}

bool Matcher::Passes(const Test& test, Frame& frame) const {
  using Is = Comparison::Is;
  if (test.binds) return Solve(test, frame);
  const bool orders = test.is == Is::kLess || test.is == Is::kAtMost;
  const bool calculates = rule_->Is(test.left, Pattern::Shape::kOperation) ||
                          rule_->Is(test.right, Pattern::Shape::kOperation);
  // An ontology's literals may be different terms for one integer.
  const auto is_number = [&](Slot slot) {
    return rule_->Is(slot, Pattern::Shape::kConstant) && IntegerOf(slot, frame) != kNoInteger;
  };
  if (!orders && !calculates) {
    const bool same = ValueOf(test.left, frame) == ValueOf(test.right, frame);
    if (test.is == Is::kDifferent) return !same;
    if (same || !(is_number(test.left) || is_number(test.right))) return same;
  }
  const int64_t a = IntegerOf(test.left, frame);
  const int64_t b = IntegerOf(test.right, frame);
  if (!orders) return (a == b) == (test.is == Is::kEqual);
  const std::strong_ordering order =
      a != kNoInteger && b != kNoInteger
          ? a <=> b
          : OrderOf(ValueOf(test.left, frame), ValueOf(test.right, frame));
  return test.is == Is::kLess ? std::is_lt(order) : std::is_lteq(order);
}

std::strong_ordering Matcher::OrderOf(Value a, Value b) const {
  const std::optional<std::string> x = facts_->Spelling(a);
  const std::optional<std::string> y = facts_->Spelling(b);
  if (const auto order = x && y ? Order(*x, *y) : std::nullopt) return *order;
  Fail("cannot order " + Excerpt(facts_->Text(a)) + " and " + Excerpt(facts_->Text(b)) +
       "; it takes two numbers as in -1234.5, two dates as in 2024-12-31, or two names");
}

}  // namespace elsat::rule_file
