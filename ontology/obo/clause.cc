#include "elsat/ontology/obo/clause.h"

#include <algorithm>

#include "elsat/ontology/io/scanner.h"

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

}  // namespace

OboClause::OboClause(const Source& source, std::string_view text, uint32_t line)
    : source_(&source), rest_(text), line_(line) {
  const size_t colon = text.find(':');
  tag_ = Trimmed(text.substr(0, colon));
  if (colon == std::string_view::npos || tag_.find(' ') != std::string_view::npos) {
    Fail("expected \"tag: value\", but found " + Excerpt(text));
  }
  if (text.size() > kMaxTokenBytes) Fail(TooLongMessage());
  Skip(colon + 1);
}

std::string OboClause::Id() {
  if (AtEnd()) Fail("expected an id after \"" + std::string(tag_) + ":\"");
  return Until(" \t!{");
}

std::string OboClause::Quoted() {
  if (!At('"')) Fail("expected a text in double quotes");
  const OboClause start = *this;
  rest_.remove_prefix(1);
  std::string text = Until("\"");
  if (rest_.empty()) start.Fail("this text lacks its closing \"");
  Skip(1);
  return text;
}

// Files leave "!" and "{" unescaped in names, so these end the text only where they start a comment
// after a space, or well-formed qualifiers.
std::string OboClause::Text() {
  std::string text;
  for (bool tried_qualifiers = false; !rest_.empty(); rest_.remove_prefix(1)) {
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
  const std::string word = Until(" \t!{");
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
  return ids;
}

std::vector<OboClause::Qualifier> OboClause::Qualifiers() {
  std::optional<std::vector<Qualifier>> qualifiers(std::in_place);
  if (At('{')) qualifiers = TryQualifiers();
  if (!qualifiers) Fail("expected qualifiers of the form {name=\"value\", ...}");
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
  while (!At('}')) {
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
    const bool is_comment = Trimmed(rest_.substr(0, end)).starts_with('!');
    for (size_t last = 0; !is_comment && end < rest_.size(); ++line_) {
      const std::string_view physical = rest_.substr(last, end - last);
      if (!EndsInEscape(physical) || physical.find(" ! ") != std::string_view::npos) break;
      last = end + 1;
      end = std::min(rest_.find('\n', last), rest_.size());
    }
    const std::string_view text = Trimmed(rest_.substr(0, end));
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (!text.empty() && !is_comment) return OboClause(source_, text, line);
  }
  return std::nullopt;
}

}  // namespace elsat
