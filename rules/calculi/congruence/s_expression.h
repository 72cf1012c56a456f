// The concrete syntax of SMT-LIB.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/scanner.h"

namespace elsat::congruence {

struct SExpression {
  bool is_list() const { return token.empty(); }
  // The token without its bars, or empty for a list.
  std::string_view symbol() const {
    return token.starts_with('|') ? token.substr(1, token.size() - 2) : token;
  }
  // The symbol that a list starts with, or empty.
  std::string_view head() const { return items.empty() ? std::string_view() : items[0].symbol(); }

  // On one line.
  std::string Text() const {
    std::string text;
    AppendTo(text);
    return text;
  }
  void AppendTo(std::string& text) const {
    text += is_list() ? "(" : token;
    for (const SExpression& item : items) {
      if (&item != items.data()) text += ' ';
      item.AppendTo(text);
    }
    if (is_list()) text += ')';
  }

  uint32_t line = 0;
  std::string_view token;
  std::vector<SExpression> items;
};

inline SExpression ReadSExpression(Scanner& scanner) {
  static constexpr Delimiters kDelimiters("();\"|");
  const Scanner::Nested nested(scanner);
  SExpression expression{scanner.line()};
  if (scanner.Peek() == '(') {
    const Scanner start = scanner;
    scanner.Skip(1);
    while (!scanner.Accept(')')) {
      if (scanner.AtEnd()) start.Fail("this \"(\" lacks its closing \")\"");
      expression.items.push_back(ReadSExpression(scanner));
    }
    return expression;
  }
  const std::string_view rest = scanner.rest();
  if (const char quote = scanner.Peek(); quote == '"' || quote == '|') {
    size_t end = rest.find(quote, 1);
    while (quote == '"' && end < rest.size() - 1 && rest[end + 1] == quote) {
      end = rest.find(quote, end + 2);
    }
    if (end == std::string_view::npos) {
      scanner.Fail(std::string("this text lacks its closing ") + quote);
    }
    if (end > kMaxTokenBytes) scanner.Fail(TooLongMessage());
    expression.token = rest.substr(0, end + 1);
  } else {
    expression.token = scanner.PeekWord(kDelimiters);
    if (expression.token.empty()) scanner.FailExpecting("a symbol or \"(\"");
  }
  scanner.SkipLines(expression.token.size());
  return expression;
}

}  // namespace elsat::congruence
