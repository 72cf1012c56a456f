#include "elsat/ontology/rdf/turtle_lexer.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <charconv>

#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/xml/name_characters.h"

namespace elsat {

bool TurtleLexer::AcceptKeyword(std::string_view word, bool in_any_case) {
  const std::string_view next = text_.substr(at_, word.size());
  if (in_any_case ? !std::ranges::equal(next, word, {}, absl::ascii_tolower) : next != word) {
    return false;
  }
  const size_t end = EndOfWord(at_);
  // A dot ends the statement, unless it stands inside a prefix.
  if (ByteAt(end) == ':' || (end > at_ + word.size() && Peek(word.size()) != '.')) return false;
  Skip(word.size());
  return true;
}

std::string_view TurtleLexer::IriReference() {
  static constexpr Delimiters kSpecial("<>\"{}|^`\\");
  if (Peek() != '<') FailExpecting("an IRI in angle brackets");
  buffer_.clear();
  size_t run = at_ + 1;
  for (size_t end = run;;) {
    while (end < text_.size() && !kSpecial.Has(text_[end])) ++end;
    const char byte = ByteAt(end);
    if (byte == '>') return Take(run, end, end + 1);
    if (end == text_.size() || byte == '\n') Fail(at_, "this IRI lacks its closing \">\"");
    if (byte != '\\') {
      Fail(end, "an IRI cannot hold " + Excerpt({&byte, 1}) +
                    "; percent-encode it, or add the closing \">\"");
    }
    buffer_.append(text_, run, end - run);
    run = UnescapeCode(end);
    if (const char last = buffer_.back();
        last == '<' || last == '>' || last == ' ' || last == '\0') {
      Fail(end, "an IRI cannot hold this character, even as an escape; percent-encode it");
    }
    end = run;
  }
}

std::string_view TurtleLexer::BlankLabel() {
  const size_t end = EndOfWord(at_ + 2);
  if (Peek(1) != ':' || NameCharacter(at_ + 2) == 0) FailExpecting("a blank node such as _:b1");
  buffer_.clear();
  return Take(at_ + 2, end, end);
}

TurtleLexer::Name TurtleLexer::PrefixedName(std::string_view expected) {
  const size_t colon = EndOfWord(at_);
  if (ByteAt(colon) != ':' || Peek() == '_' || Peek() == '.') FailExpecting(expected);
  const std::string_view prefix = text_.substr(at_, colon - at_);
  buffer_.clear();
  size_t run = colon + 1;
  size_t end = run;  // of what is known to belong to the name, which dots are not
  for (size_t at = run;;) {
    const char byte = ByteAt(at);
    if (const size_t length = NameCharacter(at)) {
      end = at += length;
    } else if (byte == ':') {
      end = ++at;
    } else if (byte == '.' && at > colon + 1) {
      ++at;
    } else if (byte == '%' && absl::ascii_isxdigit(ByteAt(at + 1)) &&
               absl::ascii_isxdigit(ByteAt(at + 2))) {
      end = at += 3;
    } else if (byte == '\\' && absl::ascii_ispunct(ByteAt(at + 1))) {
      buffer_.append(text_, run, at - run);
      run = at + 1;
      end = at += 2;
    } else {
      return {prefix, Take(run, end, end)};
    }
  }
}

std::string_view TurtleLexer::String() {
  const char quote = Peek();
  const bool is_long = Peek(1) == quote && Peek(2) == quote;
  const size_t width = is_long ? 3 : 1;
  buffer_.clear();
  size_t run = at_ + width;
  for (size_t end = run;;) {
    while (end < text_.size() && text_[end] != quote && text_[end] != '\\' && text_[end] != '\n')
      ++end;
    const char byte = ByteAt(end);
    if (end == text_.size() || (byte == '\n' && !is_long)) {
      Fail(at_, "this text lacks its closing " + std::string(width, quote));
    }
    if (byte == '\\') {
      buffer_.append(text_, run, end - run);
      run = end = Unescape(end);
    } else if (byte == '\n') {
      ++line_;
      ++end;
    } else if (!is_long || (ByteAt(end + 1) == quote && ByteAt(end + 2) == quote)) {
      return Take(run, end, end + width);
    } else {
      ++end;
    }
  }
}

std::string_view TurtleLexer::LanguageTag() {
  if (!absl::ascii_isalpha(Peek(1))) FailExpecting("a language tag");
  size_t end = at_ + 1;
  while (absl::ascii_isalnum(ByteAt(end)) ||
         ((ByteAt(end) == '-' || ByteAt(end) == '_') && absl::ascii_isalnum(ByteAt(end + 1)))) {
    ++end;
  }
  buffer_.clear();
  return Take(at_, end, end);
}

TurtleLexer::Number TurtleLexer::Numeral() {
  const size_t first = at_ + (Peek() == '+' || Peek() == '-' ? 1 : 0);
  size_t end = EndOfDigits(first);
  std::string_view type = "integer";
  if (ByteAt(end) == '.' &&
      (absl::ascii_isdigit(ByteAt(end + 1)) || (end > first && EndOfExponent(end + 1) > end + 1))) {
    end = EndOfDigits(end + 1);
    type = "decimal";
  }
  if (end == first) FailExpecting("an object");
  if (EndOfExponent(end) > end) type = "double";
  end = EndOfExponent(end);
  buffer_.clear();
  return {Take(at_, end, end), type};
}

void TurtleLexer::Fail(size_t offset, const std::string& message) const {
  throw Error(source_.Locate(offset), message);
}

void TurtleLexer::FailExpecting(std::string_view expected) const {
  if (AtEnd()) Fail(at_, "the Turtle ends inside a statement; is a \".\" or a bracket missing?");
  const std::string_view rest = text_.substr(at_, 100);
  Fail(at_, "expected " + std::string(expected) + ", but found " +
                Excerpt(rest.substr(0, rest.find_first_of(" \t\n"))));
}

void TurtleLexer::Skip(size_t length) {
  for (at_ += length; at_ < text_.size(); ++at_) {
    const char byte = text_[at_];
    if (byte == '\n') {
      ++line_;
    } else if (byte == '#') {
      while (at_ + 1 < text_.size() && Peek(1) != '\n' && Peek(1) != '\r') ++at_;
    } else if (static_cast<unsigned char>(byte) >= 0x80) {
      const size_t invisible = LengthOfInvisible(text_.substr(at_));
      if (invisible == 0) return;
      at_ += invisible - 1;
    } else if (byte != ' ' && byte != '\t' && byte != '\r' && byte != '\f') {
      return;
    }
  }
}

// Ends a token whose value is `buffer_` followed by the text from `begin` to `end`.
std::string_view TurtleLexer::Take(size_t begin, size_t end, size_t token_end) {
  if (token_end - at_ > kMaxTokenBytes) Fail(at_, TooLongMessage());
  const std::string_view last = text_.substr(begin, end - begin);
  Skip(token_end - at_);
  return buffer_.empty() ? last : buffer_.append(last);
}

size_t TurtleLexer::NameCharacter(size_t at) const {
  const char byte = ByteAt(at);
  if (absl::ascii_isalnum(byte) || byte == '_' || byte == '-') return 1;
  if (static_cast<unsigned char>(byte) < 0x80) return 0;
  const auto [code, length] = DecodeUtf8(text_.substr(at));
  return ContinuesXmlName(code) ? length : 0;
}

size_t TurtleLexer::EndOfWord(size_t at) const {
  for (size_t end = at;;) {
    if (const size_t length = NameCharacter(at)) {
      end = at += length;
    } else if (ByteAt(at++) != '.') {
      return end;
    }
  }
}

size_t TurtleLexer::EndOfDigits(size_t at) const {
  while (absl::ascii_isdigit(ByteAt(at))) ++at;
  return at;
}

size_t TurtleLexer::EndOfExponent(size_t at) const {
  if (ByteAt(at) != 'e' && ByteAt(at) != 'E') return at;
  const size_t digits = at + (ByteAt(at + 1) == '+' || ByteAt(at + 1) == '-' ? 2 : 1);
  return EndOfDigits(digits) > digits ? EndOfDigits(digits) : at;
}

size_t TurtleLexer::Unescape(size_t at) {
  const size_t which = std::string_view("tbnrf\"'\\").find(ByteAt(at + 1));
  if (which == std::string_view::npos) return UnescapeCode(at);
  buffer_ += "\t\b\n\r\f\"'\\"[which];
  return at + 2;
}

size_t TurtleLexer::UnescapeCode(size_t at) {
  constexpr uint32_t kNoCode = 0x110000;
  const auto read = [&](size_t& from) {
    const size_t count = ByteAt(from + 1) == 'u' ? 4 : 8;
    if (ByteAt(from) != '\\' || absl::ascii_tolower(ByteAt(from + 1)) != 'u') return kNoCode;
    const std::string_view digits = text_.substr(from + 2, count);
    uint32_t code = 0;
    const char* const end =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    from += 2 + count;
    return static_cast<size_t>(end - digits.data()) == count ? code : kNoCode;
  };
  size_t end = at;
  uint32_t code = read(end);
  if (code >= kNoCode) {
    Fail(at, Excerpt(text_.substr(at, 2)) + " starts no valid escape; write a backslash as \\\\");
  }
  // Java tools escape a character past U+FFFF as two surrogates.
  if (size_t after = end; code >> 10 == 0xD800 >> 10) {
    if (const uint32_t low = read(after); low >> 10 == 0xDC00 >> 10) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
      end = after;
    }
  }
  AppendUtf8(buffer_, code >= 0xD800 && code <= 0xDFFF ? 0xFFFD : code);
  return end;
}

}  // namespace elsat
