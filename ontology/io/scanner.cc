#include "elsat/ontology/io/scanner.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <charconv>

#include "elsat/base/utf8.h"
#include "elsat/ontology/io/encoding.h"

namespace elsat {

std::string_view Scanner::FullIri() {
  if (Peek() != '<') FailExpecting("an IRI in angle brackets");
  // Control characters and "<" are in no IRI, and usually show that a ">" is missing.
  const size_t end = FindByte(
      text_, at_ + 1, [](auto byte) { return (byte == '>') | (byte == '<') | (byte < ' '); });
  if (end == text_.size() || text_[end] != '>') Fail("this IRI lacks its closing \">\"");
  const std::string_view iri(text_.data() + at_ + 1, end - at_ - 1);
  if (iri.size() > kMaxTokenBytes) FailTooLong();
  Skip(iri.size() + 2);
  return iri;
}

std::string Scanner::Quoted() {
  const char quote = Peek();
  std::string value;
  size_t run = at_ + 1;
  size_t end = run;
  for (; end < text_.size() && text_[end] != quote; ++end) {
    if (text_[end] != '\\' || end + 1 == text_.size()) continue;
    if (text_[end + 1] != quote && text_[end + 1] != '\\') continue;
    value += text_.substr(run, end - run);
    run = ++end;
  }
  if (end == text_.size()) Fail(std::string("this text lacks its closing ") + quote);
  if (end - at_ > kMaxTokenBytes) FailTooLong();
  value += text_.substr(run, end - run);
  SkipLines(end + 1 - at_);
  return value;
}

uint32_t Scanner::Cardinality() {
  uint32_t value = 0;
  const char* const begin = text_.data() + at_;
  const auto [end, error] = std::from_chars(begin, text_.data() + text_.size(), value);
  if (error == std::errc::result_out_of_range) Fail("a cardinality is limited to 4294967295");
  if (error != std::errc()) FailExpecting("a cardinality");
  Skip(end - begin);
  return value;
}

size_t Scanner::EndOfWideWord(size_t from, const Delimiters& delimiters) const {
  while (from < text_.size() && !delimiters.Has(text_[from]) &&
         LengthOfInvisible(text_.substr(from)) == 0) {
    ++from;
  }
  return from;
}

bool Scanner::EnterInvisible() {
  const size_t length = LengthOfInvisible(rest());
  if (length > 0) at_ += length - 1;
  return length > 0;
}

Location Scanner::Locate() const {
  return {std::string(file_), line_, ColumnAfter(text_.substr(0, at_))};
}

void Scanner::Fail(const std::string& message) const { throw Error(Locate(), message); }

void Scanner::FailExpecting(std::string_view expected) const {
  static constexpr Delimiters kBrackets("()");
  const std::string_view word = PeekWord(kBrackets);
  const std::string found =
      AtEnd() ? "the end of the input" : Excerpt(word.empty() ? rest().substr(0, 1) : word);
  Fail("expected " + std::string(expected) + ", but found " + found);
}

void Scanner::FailExpecting(char token) const { FailExpecting(Excerpt({&token, 1})); }

void Scanner::FailTooDeep() const { Fail(TooDeepMessage()); }

void Scanner::FailTooLong() const { Fail(TooLongMessage()); }

std::optional<uint32_t> ParseCardinality(std::string_view text) {
  text = Trimmed(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  uint32_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

void AppendQuoted(std::string& text, std::string_view value) {
  text += '"';
  for (const char byte : value) {
    if (byte == '"' || byte == '\\') text += '\\';
    text += byte;
  }
  text += '"';
}

std::string_view Trimmed(std::string_view text) {
  const auto is_space = [](char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string Excerpt(std::string_view text) {
  size_t length = std::min<size_t>(text.size(), 80);
  while (length > 0 && length < text.size() && ContinuesUtf8(text[length])) --length;
  std::string excerpt = "\"";
  for (const char byte : text.substr(0, length)) {
    if (static_cast<unsigned char>(byte) < ' ' || byte == '\x7F') {
      absl::StrAppendFormat(&excerpt, "\\x%02X", byte);
    } else {
      excerpt += byte;
    }
  }
  return excerpt + (length < text.size() ? "...\"" : "\"");
}

}  // namespace elsat
