// The terminals of "RDF 1.1 Turtle", section 6.5.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "elsat/ontology/io/source.h"

namespace elsat {

// Between calls, the cursor is at a token or at the end. A text that is returned has its escapes
// undone, and is valid until the next token is read.
class TurtleLexer {
 public:
  struct Name {
    std::string_view prefix;
    std::string_view local;
  };
  struct Number {
    std::string_view text;
    std::string_view type;  // in XSD
  };

  explicit TurtleLexer(const Source& source) : source_(source), text_(source.text()) { Skip(0); }

  size_t offset() const { return at_; }
  uint32_t line() const { return line_; }
  bool AtEnd() const { return at_ == text_.size(); }
  char Peek(size_t ahead = 0) const { return ByteAt(at_ + ahead); }

  bool Accept(char token) {
    if (Peek() != token) return false;
    Skip(1);
    return true;
  }
  // Passes the word, unless it only starts a longer one or a prefixed name.
  bool AcceptKeyword(std::string_view word, bool in_any_case = false);

  std::string_view IriReference();
  std::string_view BlankLabel();
  // `expected` is for the message if something else comes next.
  Name PrefixedName(std::string_view expected);
  std::string_view String();
  // With its "@". A directive is read as one too.
  std::string_view LanguageTag();
  Number Numeral();

  [[noreturn]] void Fail(size_t offset, const std::string& message) const;
  [[noreturn]] void FailExpecting(std::string_view expected) const;

 private:
  char ByteAt(size_t at) const { return at < text_.size() ? text_[at] : '\0'; }
  // Passes a token, and the white space and comments after it.
  void Skip(size_t length);
  std::string_view Take(size_t begin, size_t end, size_t token_end);
  // The length of the character at `at` if a name may hold it, else 0.
  size_t NameCharacter(size_t at) const;
  // The end of a run of those and of dots, without the dots at its end.
  size_t EndOfWord(size_t at) const;
  size_t EndOfDigits(size_t at) const;
  size_t EndOfExponent(size_t at) const;
  // Appends what the escape at `at` stands for to `buffer_`, and gives its end.
  size_t Unescape(size_t at);
  size_t UnescapeCode(size_t at);

  const Source& source_;
  std::string_view text_;
  size_t at_ = 0;
  uint32_t line_ = 1;
  std::string buffer_;
};

}  // namespace elsat
