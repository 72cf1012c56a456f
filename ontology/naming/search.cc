#include "elsat/ontology/naming/search.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>
#include <string>
#include <tuple>

namespace elsat {
namespace {

enum class Fit : uint8_t { kWhole, kStart, kWords, kWordStarts, kInside, kNone };

constexpr auto kSearchedKinds =
    std::to_array({Kind::kClass, Kind::kObjectProperty, Kind::kDataProperty, Kind::kNamedIndividual,
                   Kind::kAnnotationProperty, Kind::kDatatype});

bool IsInWord(std::string_view text, size_t at) {
  return at < text.size() && (absl::ascii_isalnum(text[at]) || (text[at] & 0x80) != 0);
}

Fit FitOfWord(std::string_view word, std::string_view text) {
  Fit best = Fit::kNone;
  for (size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
    if (IsInWord(text, at - 1)) continue;
    best = std::min(best, IsInWord(text, at + word.size()) ? Fit::kWordStarts : Fit::kWords);
  }
  return best;
}

class Query {
 public:
  explicit Query(std::string_view text)
      : whole_(Folded(text)), words_(absl::StrSplit(whole_, ' ', absl::SkipEmpty())) {}

  Fit FitOf(std::string_view wording) const {
    if (words_.empty()) return Fit::kNone;
    const std::string text = Folded(wording);
    if (text == whole_) return Fit::kWhole;
    if (text.starts_with(whole_) && !IsInWord(text, whole_.size())) return Fit::kStart;
    Fit worst = Fit::kWords;
    for (const std::string& word : words_) worst = std::max(worst, FitOfWord(word, text));
    return worst == Fit::kNone && text.find(whole_) != std::string::npos ? Fit::kInside : worst;
  }

 private:
  std::string whole_;
  std::vector<std::string> words_;
};

absl::flat_hash_set<std::string_view> DeprecatedIris(const Terms& terms) {
  absl::flat_hash_set<std::string_view> iris;
  const TermId property =
      terms.FindLeaf(Kind::kAnnotationProperty, std::string(kOwl) + "deprecated");
  for (size_t index = 0; property && index < terms.size(); ++index) {
    if (terms.kind(TermId(index)) != Kind::kAnnotationAssertion) continue;
    const std::span<const TermId> parts = terms.operands(TermId(index));
    if (parts[0] == property && terms.kind(parts[1]) == Kind::kIri &&
        terms.kind(parts[2]) == Kind::kLiteral &&
        terms.text(terms.operand(parts[2], 0)) == "true") {
      iris.insert(terms.text(parts[1]));
    }
  }
  return iris;
}

}  // namespace

std::vector<SearchMatch> Search(const Ontology& ontology, const Names& names,
                                std::string_view text) {
  const Terms& terms = ontology.terms();
  const absl::flat_hash_set<std::string_view> deprecated = DeprecatedIris(terms);
  using Rank =
      std::tuple<bool, Fit, bool, Wording::Role, size_t, std::string_view, std::string_view>;
  absl::flat_hash_map<TermId, std::pair<Rank, Wording>> best;
  const auto note = [&](const Wording& wording, Fit fit) {
    const std::string_view iri = terms.text(wording.leaf);
    for (const Kind kind : kSearchedKinds) {
      const TermId entity = terms.FindPun(kind, wording.leaf);
      // Every table has the first terms, whether or not the input uses them.
      if (!entity || (entity <= kRdfsLabel && fit != Fit::kWhole)) continue;
      const bool is_dead = deprecated.contains(iri);
      const Rank rank = {is_dead && fit != Fit::kWhole, fit,          is_dead, wording.role,
                         wording.text.size(),           wording.text, iri};
      auto& known = best.try_emplace(entity, rank, wording).first->second;
      if (rank < known.first) known = {rank, wording};
      return;
    }
  };
  const Query query(text);
  ForEachWording(terms, [&](const Wording& wording) {
    if (const Fit fit = query.FitOf(wording.text); fit != Fit::kNone) note(wording, fit);
  });
  if (const TermId named = names.FindById(text, kSearchedKinds)) {
    note({named, Wording::Role::kLocalName, LocalName(terms.text(named))}, Fit::kWhole);
  }
  std::vector<std::pair<Rank, SearchMatch>> ranked;
  for (const auto& [entity, match] : best) ranked.push_back({match.first, {entity, match.second}});
  std::ranges::sort(ranked, {}, &std::pair<Rank, SearchMatch>::first);
  std::vector<SearchMatch> matches;
  for (const auto& [rank, match] : ranked) matches.push_back(match);
  return matches;
}

}  // namespace elsat
