// A cursor over text, with the tokens that the functional, Manchester and KRSS syntaxes share.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "elsat/base/error.h"
#include "elsat/base/find_byte.h"
#include "elsat/ontology/limits.h"

namespace elsat {

// The bytes that end a word: white space, control characters, and some punctuation.
class Delimiters {
 public:
  constexpr explicit Delimiters(std::string_view punctuation) {
    for (size_t byte = 0; byte <= ' '; ++byte) members_[byte] = true;
    for (const char byte : punctuation) members_[static_cast<unsigned char>(byte)] = true;
    for (size_t byte = 0; byte < stops_.size(); ++byte)
      stops_[byte] = members_[byte] || byte >= 0x80;
  }

  constexpr bool Has(char byte) const { return members_[static_cast<unsigned char>(byte)]; }
  // Whether the byte is one of them, or past ASCII.
  constexpr bool Stops(char byte) const { return stops_[static_cast<unsigned char>(byte)]; }

 private:
  std::array<bool, 256> members_ = {};
  std::array<bool, 256> stops_ = {};
};

// Between calls, the cursor is at a token or at the end: each token takes the white space and the
// comments after it along. A no-break space and its like are white space. A copy is a bookmark.
class Scanner {
 public:
  // Counts one level of nesting while it lives.
  class Nested {
   public:
    explicit Nested(Scanner& scanner) : scanner_(scanner) {
      if (++scanner.depth_ > kMaxNesting) scanner.FailTooDeep();
    }
    Nested(const Nested&) = delete;
    ~Nested() { --scanner_.depth_; }

   private:
    Scanner& scanner_;
  };

  // Starts at `offset`, which is on `line`. Comments run from `comment` to the end of their line.
  Scanner(std::string_view text, std::string_view file, char comment, size_t offset = 0,
          uint32_t line = 1)
      : text_(text), file_(file), at_(offset), line_(line), comment_(comment) {
    SkipSpace();
  }

  size_t offset() const { return at_; }
  uint32_t line() const { return line_; }
  bool AtEnd() const { return at_ == text_.size(); }
  char Peek() const { return AtEnd() ? '\0' : text_[at_]; }
  std::string_view rest() const { return text_.substr(at_); }

  // Passes a token of this length, which holds no line end.
  void Skip(size_t length) {
    at_ += length;
    SkipSpace();
  }
  void SkipLines(size_t length) {
    line_ += std::ranges::count(text_.substr(at_, length), '\n');
    Skip(length);
  }
  bool Accept(char token) {
    if (Peek() != token) return false;
    Skip(1);
    return true;
  }
  bool AcceptSymbol(std::string_view symbol) {
    if (!rest().starts_with(symbol)) return false;
    Skip(symbol.size());
    return true;
  }
  bool AcceptWord(std::string_view word, const Delimiters& delimiters) {
    return PeekWord(delimiters) == word && AcceptSymbol(word);
  }
  void Expect(char token) {
    if (!Accept(token)) FailExpecting(token);
  }

  // Empty if a delimiter comes next.
  std::string_view PeekWord(const Delimiters& delimiters) const {
    size_t end = at_;
    while (end < text_.size() && !delimiters.Stops(text_[end])) {
      end = FindByte(text_, end + 1, kIsNoAlphanumeric);
    }
    if (end < text_.size() && IsPastAscii(text_[end])) end = EndOfWideWord(end, delimiters);
    if (end - at_ > kMaxTokenBytes) FailTooLong();
    return {text_.data() + at_, end - at_};
  }
  // What stands between < and >.
  std::string_view FullIri();
  // What stands between the next character and its like, where a backslash escapes that character
  // and itself.
  std::string Quoted();
  uint32_t Cardinality();

  Location Locate() const;
  [[noreturn]] void Fail(const std::string& message) const;
  // Fails with "expected ..., but found ...".
  [[noreturn]] void FailExpecting(std::string_view expected) const;

 private:
  static bool IsPastAscii(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }
  size_t EndOfWideWord(size_t from, const Delimiters& delimiters) const;
  // Moves to the last byte of an invisible character, if one comes next.
  bool EnterInvisible();
  void SkipSpace() {
    for (; at_ < text_.size(); ++at_) {
      const char byte = text_[at_];
      if (byte == '\n') {
        ++line_;
      } else if (byte == comment_) {
        at_ = std::min(text_.find('\n', at_), text_.size()) - 1;
      } else if (byte != ' ' && byte != '\t' && byte != '\r' && byte != '\f') {
        if (!IsPastAscii(byte) || !EnterInvisible()) return;
      }
    }
  }
  [[noreturn]] void FailExpecting(char token) const;
  [[noreturn]] void FailTooDeep() const;
  [[noreturn]] void FailTooLong() const;

  std::string_view text_;
  std::string_view file_;
  size_t at_;
  uint32_t line_;
  int depth_ = 0;
  char comment_;
};

// The number that all of the text spells, if that fits 32 bits.
std::optional<uint32_t> ParseCardinality(std::string_view text);

// The opposite of Scanner::Quoted, with double quotes.
void AppendQuoted(std::string& text, std::string_view value);

// Without the white space at either end.
std::string_view Trimmed(std::string_view text);

// The start of some input in double quotes, for a message.
std::string Excerpt(std::string_view text);

}  // namespace elsat
