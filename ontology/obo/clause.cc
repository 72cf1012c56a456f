#include "elsat/ontology/obo/clause.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "elsat/ontology/io/encoding.h"
#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/obo/tags.h"

namespace elsat {
namespace {

char Unescaped(char letter) {
  switch (letter) {
    case 'n':
      return '\n';
    case 't':
      return '\t';
    case 'W':
    case '\n':
      return ' ';
    default:
      return letter;
  }
}

bool EndsInEscape(std::string_view line) {
  return (line.size() - (line.find_last_not_of('\\') + 1)) % 2 == 1;
}

// OBO 1.2 joins lines with a backslash and 1.4 does not, so one is never joined to a new clause.
bool StartsAnew(std::string_view line) {
  line = TrimmedOfInvisible(line.substr(0, line.find('\n')));
  if (line.empty() || line[0] == '!' || StartsWithOboHeading(line)) return true;
  const size_t colon = line.find(':');
  if (colon == std::string_view::npos) return false;
  const std::string_view tag = Trimmed(line.substr(0, colon));
  const auto fits = [](char byte) {
    return absl::ascii_islower(byte) || byte == '_' || byte == '-';
  };
  return IsOboTag(tag) || (std::ranges::all_of(tag, fits) && line.substr(colon).starts_with(": "));
}

bool IsPastAscii(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

}  // namespace

std::string_view TrimmedOfInvisible(std::string_view text) {
  for (;;) {
    text = Trimmed(text);
    if (text.empty() || !IsPastAscii(text[0]) || LengthOfInvisible(text) == 0) return text;
    text.remove_prefix(LengthOfInvisible(text));
  }
}

bool StartsWithOboHeading(std::string_view text) {
  return text.starts_with("[Term]") || text.starts_with("[Typedef]") ||
         text.starts_with("[Instance]");
}

std::string WithoutInvisible(std::string_view text) {
  std::string visible;
  while (!text.empty()) {
    const size_t length = LengthOfInvisible(text);
    if (length == 0) visible += text[0];
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return visible;
}

OboClause::OboClause(const Source& source, std::string_view text, uint32_t line)
    : source_(&source), rest_(text), line_(line) {
  const size_t colon = text.find(':');
  tag_ = Trimmed(text.substr(0, colon));
  for (const size_t length : {2, 3}) {
    if (tag_.size() < length || !IsPastAscii(tag_.back())) continue;
    if (LengthOfInvisible(tag_.substr(tag_.size() - length)) == length) tag_.remove_suffix(length);
  }
  if (colon == std::string_view::npos || tag_.find(' ') != std::string_view::npos) {
    Fail("expected \"tag: value\", but found " + Excerpt(text));
  }
  if (text.size() > kMaxTokenBytes) Fail(TooLongMessage());
  Skip(colon + 1);
}

std::string OboClause::Id() {
  SkipInvisible();
  if (AtEnd()) Fail("expected an id after \"" + std::string(tag_) + ":\"");
  return Word();
}

// A no-break space ends a word as any space does, and what has no width is not there.
std::string OboClause::Word() {
  const std::string_view start = rest_;
  std::string word = Until(" \t!{");
  if (std::ranges::any_of(word, IsPastAscii)) {
    size_t end = 0;
    for (const size_t limit = start.size() - rest_.size(); end < limit; ++end) {
      if (LengthOfInvisible(start.substr(end)) > 0 && !HasNoWidth(start.substr(end))) break;
    }
    rest_ = start.substr(0, end);
    word = WithoutInvisible(Until(" \t!{"));
    rest_ = start.substr(end);
  }
  if (rest_.empty() && EndsInEscape(start)) word.pop_back();
  SkipInvisible();
  return word;
}

void OboClause::SkipInvisible() {
  while (!rest_.empty() && IsPastAscii(rest_[0]) && LengthOfInvisible(rest_) > 0) {
    Skip(LengthOfInvisible(rest_));
  }
  if (rest_ == "\\") rest_.remove_prefix(1);
}

std::string OboClause::Quoted() {
  SkipInvisible();
  if (!At('"')) Fail("expected a text in double quotes");
  const OboClause start = *this;
  rest_.remove_prefix(1);
  std::string text = Until("\"");
  if (rest_.empty()) start.Fail("this text lacks its closing \"");
  Skip(1);
  SkipInvisible();
  return text;
}

// Files leave "!" and "{" unescaped in names, so these end the text only where they start a comment
// after a space, or well-formed qualifiers.
std::string OboClause::Text() {
  std::string text;
  for (bool tried_qualifiers = false; !rest_.empty(); rest_.remove_prefix(1)) {
    size_t run = 0;
    while (run + 1 < rest_.size() && rest_[run] != '!' && rest_[run] != '{' && rest_[run] != '\\')
      ++run;
    text.append(rest_.data(), run);
    rest_.remove_prefix(run);
    if (At('!') && (text.empty() || text.back() == ' ' || text.back() == '\t')) break;
    if (At('{') && !tried_qualifiers) {
      OboClause ahead = *this;
      if (ahead.TryQualifiers() && (ahead.rest_.empty() || ahead.At('!'))) break;
      // A long failed attempt is not repeated, which keeps the time linear.
      tried_qualifiers = rest_.size() - ahead.rest_.size() > 1000;
    }
    const bool escaped = At('\\') && rest_.size() > 1;
    if (escaped) rest_.remove_prefix(1);
    text += escaped ? Unescaped(rest_[0]) : rest_[0];
  }
  text.erase(text.find_last_not_of(" \t") + 1);
  return text;
}

bool OboClause::Boolean() {
  const OboClause start = *this;
  SkipInvisible();
  const std::string word = Word();
  if (word != "true" && word != "false") {
    start.Fail("expected true or false, but found " + Excerpt(word));
  }
  return word == "true";
}

std::vector<std::string> OboClause::Xrefs() {
  std::vector<std::string> ids;
  if (!At('[')) return ids;
  do {
    Skip(1);
    const std::string id = Until(",]\"{");
    if (!Trimmed(id).empty()) ids.emplace_back(Trimmed(id));
    if (At('"')) Quoted();
    if (At('{')) TryQualifiers();
    Until(",]");
  } while (At(','));
  if (!At(']')) Fail("expected the \"]\" that closes the list of cross-references");
  Skip(1);
  SkipInvisible();
  return ids;
}

std::vector<OboClause::Qualifier> OboClause::Qualifiers() {
  std::optional<std::vector<Qualifier>> qualifiers(std::in_place);
  if (At('{')) qualifiers = TryQualifiers();
  if (!qualifiers) Fail("expected qualifiers of the form {name=\"value\", ...}");
  SkipInvisible();
  if (!rest_.empty() && !At('!')) {
    Fail("expected the end of the clause, but found " + Excerpt(rest_));
  }
  return *std::move(qualifiers);
}

void OboClause::Fail(const std::string& message) const {
  throw Error(source_->Locate(rest_.data() - source_->text().data()), message);
}

std::string OboClause::Until(std::string_view stops) {
  std::string text;
  size_t run = 0;
  size_t at = 0;
  for (; at < rest_.size() && std::ranges::find(stops, rest_[at]) == stops.end(); ++at) {
    if (rest_[at] != '\\' || at + 1 == rest_.size()) continue;
    text.append(rest_, run, at - run) += Unescaped(rest_[at + 1]);
    run = ++at + 1;
  }
  text.append(rest_, run, at - run);
  Skip(at);
  return text;
}

void OboClause::Skip(size_t count) {
  rest_.remove_prefix(count);
  while (At(' ') || At('\t') || rest_.starts_with("\\\n")) rest_.remove_prefix(At('\\') ? 2 : 1);
}

std::optional<std::vector<OboClause::Qualifier>> OboClause::TryQualifiers() {
  std::vector<Qualifier> qualifiers;
  Skip(1);
  for (SkipInvisible(); !At('}'); SkipInvisible()) {
    Qualifier& qualifier = qualifiers.emplace_back(Qualifier{Until("= {}")});
    if (!At('=')) return std::nullopt;
    Skip(1);
    const bool quoted = At('"');
    if (quoted) rest_.remove_prefix(1);
    qualifier.value = quoted ? Until("\"") : std::string(Trimmed(Until(",}")));
    if (rest_.empty()) return std::nullopt;
    if (quoted) Skip(1);
    if (At(',')) Skip(1);
  }
  Skip(1);
  return qualifiers;
}

std::optional<OboClause> OboClauses::Next() {
  while (!rest_.empty()) {
    const uint32_t line = line_++;
    size_t end = std::min(rest_.find('\n'), rest_.size());
    std::string_view text = TrimmedOfInvisible(rest_.substr(0, end));
    const bool is_comment = text.starts_with('!');
    for (size_t last = 0; !is_comment && end < rest_.size() && text.ends_with('\\'); ++line_) {
      const std::string_view physical = rest_.substr(last, end - last);
      if (!EndsInEscape(physical) || physical.find(" ! ") != std::string_view::npos) break;
      if (StartsAnew(rest_.substr(end + 1))) break;
      last = end + 1;
      end = std::min(rest_.find('\n', last), rest_.size());
      text = TrimmedOfInvisible(rest_.substr(0, end));
    }
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (!text.empty() && !is_comment) return OboClause(source_, text, line);
  }
  return std::nullopt;
}

}  // namespace elsat
