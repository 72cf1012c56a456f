// The tokens that rule files and fact files share.
#pragma once

#include <string>
#include <string_view>

#include "elsat/ontology/io/scanner.h"

namespace elsat::rule_file {

class Lexer : public Scanner {
 public:
  Lexer(std::string_view text, std::string_view file) : Scanner(text, file, '#') {}

  // A name may hold dots and colons, as in 0.5 and owl:Thing, but does not end in one.
  std::string_view PeekName() const {
    static constexpr Delimiters kPunctuation("(),{}\"!=#<");
    std::string_view name = PeekWord(kPunctuation);
    name = name.substr(0, name.find("->"));
    while (name.ends_with('.') || name.ends_with(':')) name.remove_suffix(1);
    return name;
  }

  std::string Name(std::string_view expected) {
    const std::string_view name = PeekName();
    if (name.empty()) FailExpecting(expected);
    Skip(name.size());
    return std::string(name);
  }

  // The first character after the next name.
  char PeekAfterName() const {
    Lexer ahead = *this;
    ahead.Skip(PeekName().size());
    return ahead.Peek();
  }

  // A word that is not the name of a predicate or a rule.
  bool AtKeyword(std::string_view word) const {
    return PeekName() == word && PeekAfterName() != '(' && PeekAfterName() != ':';
  }

  bool AcceptKeyword(std::string_view word) { return AtKeyword(word) && AcceptSymbol(word); }

  // Calls `item` for each member of a list in round brackets, if one comes next.
  template <typename Item>
  void Arguments(Item item) {
    if (!Accept('(')) return;
    const Nested nested(*this);
    do {
      item();
    } while (Accept(','));
    if (!Accept(')')) FailExpecting("\",\" or \")\"");
  }

  // For a bookmark at the name.
  void RequireArity(std::string_view name, size_t arity, size_t given) const {
    if (given == arity) return;
    Fail(Excerpt(name) + " has arity " + std::to_string(arity) + ", not " + std::to_string(given));
  }
};

}  // namespace elsat::rule_file
