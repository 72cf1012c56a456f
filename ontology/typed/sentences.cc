#include "elsat/ontology/typed/sentences.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "elsat/ontology/manchester/frames.h"
#include "elsat/ontology/manchester/sections.h"
#include "elsat/ontology/naming/wordings.h"

namespace elsat {
namespace {

// Each is a part of the text, without the white space after it.
std::vector<std::string_view> TokensOf(std::string_view text) {
  std::vector<std::string_view> tokens;
  for (Scanner in(text, "", '#'); !in.AtEnd();) {
    const size_t start = in.offset();
    SkipManchesterToken(in);
    tokens.push_back(Trimmed(text.substr(start, in.offset() - start)));
  }
  return tokens;
}

// The sections that a word may stand for, in any letter case and with or without its colon.
std::vector<ManchesterSection> SectionsCalled(std::string_view word) {
  if (word.ends_with(':')) word.remove_suffix(1);
  const std::string wanted = Folded(word) == "type" ? "types" : Folded(word);
  std::vector<ManchesterSection> sections;
  for (const ManchesterSection& section : kManchesterSections) {
    const std::string_view keyword = section.keyword.substr(0, section.keyword.size() - 1);
    if (Folded(keyword) == wanted) sections.push_back(section);
  }
  return sections;
}

class Framer {
 public:
  Framer(std::string_view text, const Terms& terms, const Names& names)
      : text_(text), terms_(terms), names_(names), tokens_(TokensOf(text)) {}

  std::string Frames() const {
    if (!tokens_.empty() && tokens_[0].ends_with(':')) return Labelled();
    if (const size_t at = Keyword()) return Infix(at, SectionsCalled(tokens_[at]));
    const bool negated =
        tokens_.size() >= 6 && tokens_[0] == "not" && tokens_[1] == "(" && tokens_.back() == ")";
    const size_t first = negated ? 2 : 0;
    const size_t end = tokens_.size() - (negated ? 1 : 0);
    if (end < first + 3 ||
        !names_.Find(tokens_[first + 1], {Kind::kObjectProperty, Kind::kDataProperty})) {
      throw Error("expected an axiom, such as \"A SubClassOf B\" or \"SubClassOf(:A :B)\"");
    }
    return "Individual: " + Part(first, first + 1) + (negated ? " Facts: not " : " Facts: ") +
           Part(first + 1, end);
  }

 private:
  // Its position, or 0. Labels such as "cell type" have such words too, so one with a capital comes
  // first, and then the longest.
  size_t Keyword() const {
    size_t best = 0;
    const auto rank = [&](size_t at) {
      return std::pair(tokens_[at][0] >= 'A' && tokens_[at][0] <= 'Z', tokens_[at].size());
    };
    for (size_t at = 1; at + 1 < tokens_.size(); ++at) {
      if (!SectionsCalled(tokens_[at]).empty() && (best == 0 || rank(at) > rank(best))) best = at;
    }
    return best;
  }

  std::string Part(size_t first, size_t end) const {
    return {tokens_[first].begin(), tokens_[end - 1].end()};
  }

  // A side that is one label as a whole needs no quotes.
  std::string Side(size_t first, size_t end) const {
    std::string side = Part(first, end);
    if (end == first + 1) return side;
    const TermId whole =
        names_.FindAsWritten(side, std::array{Kind::kClass, Kind::kNamedIndividual,
                                              Kind::kObjectProperty, Kind::kDataProperty});
    return whole ? '<' + std::string(terms_.text(whole)) + '>' : side;
  }

  // "Transitive: p", or what is a frame already.
  std::string Labelled() const {
    const std::string word(tokens_[0].substr(0, tokens_[0].size() - 1));
    const std::optional<Kind> kind = KindNamed(word + "ObjectProperty");
    if (!kind || !IsAxiom(*kind) || tokens_.size() < 2) return std::string(text_);
    const std::string property = Side(1, tokens_.size());
    const bool data = !names_.Find(property, {Kind::kObjectProperty}) &&
                      names_.Find(property, {Kind::kDataProperty});
    return (data ? "DataProperty: " : "ObjectProperty: ") + property + " Characteristics: " + word;
  }

  // Of several frames with such a section, the subject's kind chooses, or else the first.
  std::string Infix(size_t at, const std::vector<ManchesterSection>& sections) const {
    const std::string left = Side(0, at);
    const std::string right = Side(at + 1, tokens_.size());
    if (sections[0].keyword == "SubPropertyOf:" &&
        std::ranges::count(std::span(tokens_).first(at), "o") != 0) {
      return "ObjectProperty: " + right + " SubPropertyChain: " + left;
    }
    const auto fitting = std::ranges::find_if(sections, [&](const ManchesterSection& section) {
      return sections.size() == 1 || names_.Find(left, {section.frame});
    });
    const ManchesterSection& section = fitting != sections.end() ? *fitting : sections[0];
    const std::string frame(section.frame == Kind::kNamedIndividual ? "Individual"
                                                                    : InfoOf(section.frame).name);
    return frame + ": " + left + ' ' + std::string(section.keyword) + ' ' + right;
  }

  const std::string_view text_;
  const Terms& terms_;
  const Names& names_;
  const std::vector<std::string_view> tokens_;
};

}  // namespace

std::string AsFrames(std::string_view text, const Terms& terms, const Names& names) {
  return Framer(text, terms, names).Frames();
}

}  // namespace elsat
