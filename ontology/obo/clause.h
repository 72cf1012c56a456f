// The lexical level of OBO: a text as clauses, and a clause as words, quoted texts and qualifiers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "elsat/ontology/io/source.h"

namespace elsat {

// Without the white space at either end, and without no-break spaces and their like at the start.
std::string_view TrimmedOfInvisible(std::string_view text);
// Without those anywhere.
std::string WithoutInvisible(std::string_view text);
bool StartsWithOboHeading(std::string_view text);

// One line "tag: value {qualifiers} ! comment", taken apart from left to right.
class OboClause {
 public:
  struct Qualifier {
    std::string name;
    std::string value;
  };

  // `text` is a line of the source without white space at its ends.
  OboClause(const Source& source, std::string_view text, uint32_t line);

  std::string_view tag() const { return tag_; }
  uint32_t line() const { return line_; }

  // Whether the value is used up.
  bool AtEnd() const { return rest_.empty() || rest_[0] == '!' || rest_[0] == '{'; }
  bool At(char start) const { return rest_.starts_with(start); }
  std::string Id();
  std::string Quoted();
  // The rest of the value as free text.
  std::string Text();
  // The rest of the line, in which nothing but escapes has a meaning.
  std::string Verbatim() { return Until(""); }
  bool Boolean();
  // The ids of a list "[id "description", ...]", if one comes next.
  std::vector<std::string> Xrefs();
  // Ends the clause.
  std::vector<Qualifier> Qualifiers();

  [[noreturn]] void Fail(const std::string& message) const;

 private:
  // Up to one of `stops`, with escapes undone. The white space after it is passed too.
  std::string Until(std::string_view stops);
  std::string Word();
  void Skip(size_t count);
  void SkipInvisible();
  std::optional<std::vector<Qualifier>> TryQualifiers();

  const Source* source_;
  std::string_view tag_;
  std::string_view rest_;
  uint32_t line_;
};

// The clauses of a part of the source, without its blank lines and comments.
class OboClauses {
 public:
  OboClauses(const Source& source, std::string_view text, uint32_t line)
      : source_(source), rest_(text), line_(line) {}

  std::optional<OboClause> Next();

 private:
  const Source& source_;
  std::string_view rest_;
  uint32_t line_;
};

}  // namespace elsat
