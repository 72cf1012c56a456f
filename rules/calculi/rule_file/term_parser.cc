#include "elsat/rules/calculi/rule_file/term_parser.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/rules/calculi/rule_file/facts.h"

namespace elsat::rule_file {
namespace {

constexpr std::string_view kSignsInNames = "+-*/%>";
constexpr auto kLevels = std::to_array<std::string_view>({"+-", "*/%"});

struct Sign {
  std::string_view text;
  Comparison::Is is;
  bool reversed = false;
};
constexpr auto kSigns = std::to_array<Sign>({{"!=", Comparison::Is::kDifferent},
                                             {"<=", Comparison::Is::kAtMost},
                                             {">=", Comparison::Is::kAtMost, true},
                                             {"<", Comparison::Is::kLess},
                                             {">", Comparison::Is::kLess, true},
                                             {"==", Comparison::Is::kEqual},
                                             {"=", Comparison::Is::kEqual}});

bool AtOneOf(const Lexer& lexer, std::string_view signs) {
  return signs.find(lexer.Peek()) != std::string_view::npos && !lexer.rest().starts_with("->");
}

// As in 10-3, which is a name unless it stands in brackets.
bool MayBeDifference(std::string_view name) {
  const size_t minus = name.find('-', 1);
  return minus != std::string_view::npos && IntegerSpelled(name.substr(0, minus)) != kNoInteger &&
         IntegerSpelled(name.substr(minus + 1)) != kNoInteger;
}

}  // namespace

bool IsVariable(std::string_view name) {
  return !name.empty() && (name[0] == '_' || absl::ascii_isupper(name[0])) &&
         name.find(':') == std::string_view::npos;
}

bool HoldsOperator(std::string_view name) {
  if (name.find_first_of(kSignsInNames) == std::string_view::npos) return false;
  bool variable = false;
  for (size_t at = 0; at < name.size();) {
    const std::string_view part = name.substr(at, name.find_first_of(kSignsInNames, at) - at);
    at += part.size() + 1;
    variable |= IsVariable(part);
    if (!IsVariable(part) && part.find_first_not_of("0123456789.") != std::string_view::npos) {
      return false;
    }
  }
  return variable || name.find_first_of("+*%>", 1) != std::string_view::npos || name.ends_with('-');
}

size_t ArityOfConstruct(const Lexer& start, Kind kind, Program& program) {
  const std::string name(InfoOf(kind).name);
  const std::optional<size_t> arity = ArityInRules(kind);
  if (!arity) start.Fail("rules cannot match " + name + ", whose arity is not fixed");
  program.constructs.push_back(name);
  return *arity;
}

bool TermParser::AtComparison() const {
  const std::string_view name = lexer_.PeekName();
  if (name.empty()) return AtOneOf(lexer_, "(\"<");
  Lexer ahead = lexer_;
  ahead.Skip(name.size());
  if (AtOneOf(ahead, "!<>=+-*/%")) return true;
  if (program_.Find(std::string(name))) return false;
  if (splits_ && HoldsOperator(name)) return true;
  return program_.functors.contains(std::string(name)) && ahead.Peek() == '(';
}

void TermParser::ParseComparison() {
  const Slot left = ParseOperations(0, /*in_premise=*/false);
  const auto* const sign =
      std::ranges::find_if(kSigns, [&](const Sign& one) { return lexer_.AcceptSymbol(one.text); });
  if (sign == kSigns.end()) lexer_.FailExpecting("one of = != < <= > >=");
  const Slot right = ParseOperations(0, /*in_premise=*/false);
  rule_.comparisons.push_back(sign->reversed ? Comparison{sign->is, right, left}
                                             : Comparison{sign->is, left, right});
}

Slot TermParser::ParseArgument(bool in_premise) {
  const Lexer start = lexer_;
  const Slot term = ParseOperations(0, in_premise);
  if (!in_premise || !rule_.Is(term, Pattern::Shape::kOperation)) return term;
  const Slot variable = SlotOf(start, {Pattern::Shape::kVariable, "_"});
  rule_.comparisons.push_back({Comparison::Is::kEqual, variable, term});
  return variable;
}

Slot TermParser::ParseOperations(size_t level, bool in_premise) {
  if (level == kLevels.size()) return ParseTerm(in_premise);
  Slot left = ParseOperations(level + 1, in_premise);
  while (AtOneOf(lexer_, kLevels[level])) {
    const Lexer start = lexer_;
    lexer_.Skip(1);
    left = Operation(start, start.Peek(), left, ParseOperations(level + 1, in_premise));
  }
  return left;
}

std::string_view TermParser::PeekOperand() {
  const std::string_view name = lexer_.PeekName();
  if (splits_ && HoldsOperator(name)) split_until_ = lexer_.offset() + name.size();
  if (lexer_.offset() >= split_until_) return name;
  const bool negation = name.starts_with('-') && (name == "-" || !absl::ascii_isdigit(name[1]));
  return name.substr(0, negation ? 1 : name.find_first_of(kSignsInNames, 1));
}

Slot TermParser::ParseTerm(bool in_premise) {
  const Lexer start = lexer_;
  const std::string_view name = PeekOperand();
  if (splits_ && lexer_.Accept('(')) {
    const Lexer::Nested nested(lexer_);
    if (const std::string_view next = lexer_.PeekName(); MayBeDifference(next)) {
      split_until_ = lexer_.offset() + next.size();
    }
    const Slot inner = ParseOperations(0, in_premise);
    lexer_.Expect(')');
    return inner;
  }
  if (splits_ && name == "-") {
    const Lexer::Nested nested(lexer_);
    lexer_.Skip(1);
    const Slot zero = SlotOf(start, {Pattern::Shape::kConstant, "0"});
    return Operation(start, '-', zero, ParseTerm(in_premise));
  }
  Pattern pattern{Pattern::Shape::kConstant, std::string(name)};
  if (lexer_.Peek() == '"') {
    pattern.name = lexer_.Quoted();
  } else if (lexer_.Peek() == '<') {
    pattern.name = lexer_.FullIri();
  } else {
    if (name.empty()) lexer_.FailExpecting("a term");
    lexer_.Skip(name.size());
    lexer_.Arguments([&] { pattern.operands.push_back(ParseArgument(in_premise)); });
    if (IsVariable(name)) pattern.shape = Pattern::Shape::kVariable;
    pattern.glued = splits_ ? MayBeDifference(name) : HoldsOperator(name);
  }
  if (!pattern.operands.empty()) {
    pattern.shape = Pattern::Shape::kCompound;
    start.RequireArity(pattern.name, ArityOfFunctor(start, pattern), pattern.operands.size());
  } else if (pattern.name.starts_with("owl:") && program_.reads_ontologies) {
    if (!Coverage::IsConstruct(pattern.name)) start.Fail("OWL has no " + Excerpt(pattern.name));
    program_.constructs.push_back(pattern.name);
  }
  return SlotOf(start, std::move(pattern));
}

// The first use of a functor fixes its arity.
size_t TermParser::ArityOfFunctor(const Lexer& start, const Pattern& pattern) {
  if (!program_.reads_ontologies || !IsVariable(pattern.name)) {
    return program_.functors.try_emplace(pattern.name, pattern.operands.size()).first->second;
  }
  const std::optional<Kind> kind = KindNamed(pattern.name);
  if (!kind || IsAxiom(*kind) || IsLeaf(*kind)) {
    start.Fail("OWL has no expression " + Excerpt(pattern.name) +
               "; write a functor of your own in lower case");
  }
  return ArityOfConstruct(start, *kind, program_);
}

Slot TermParser::Operation(const Lexer& start, char operation, Slot left, Slot right) {
  for (const Slot operand : {left, right}) {
    const Pattern& pattern = rule_.patterns[operand];
    const bool unfit = pattern.shape == Pattern::Shape::kConstant
                           ? IntegerSpelled(pattern.name) == kNoInteger
                           : pattern.shape == Pattern::Shape::kCompound;
    if (unfit) start.Fail("arithmetic takes integers of 64 bits, not " + Excerpt(pattern.name));
  }
  return SlotOf(start, {Pattern::Shape::kOperation, std::string(1, operation), {left, right}});
}

Slot TermParser::SlotOf(const Lexer& start, Pattern pattern) {
  std::vector<Pattern>& patterns = rule_.patterns;
  const auto same = std::ranges::find_if(patterns, [&](const Pattern& known) {
    return known.shape == pattern.shape && known.name == pattern.name &&
           known.operands == pattern.operands;
  });
  const bool variable = pattern.shape == Pattern::Shape::kVariable;
  if (same != patterns.end() && !(variable && pattern.name == "_")) {
    same->repeated = true;
    return same - patterns.begin();
  }
  if (patterns.size() == kMaxSlots) {
    start.Fail(absl::StrCat("a rule is limited to ", kMaxSlots, " different terms"));
  }
  const auto slot = static_cast<Slot>(patterns.size());
  if (variable) rule_.variables |= Only(slot);
  if (variable || pattern.shape == Pattern::Shape::kCompound) pattern.within = Only(slot);
  for (const Slot operand : pattern.operands) pattern.within |= patterns[operand].within;
  pattern.line = start.line();
  patterns.push_back(std::move(pattern));
  return slot;
}

}  // namespace elsat::rule_file
