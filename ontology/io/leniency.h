// Departures from the grammars that have only one meaning, and so are read in every syntax.
#pragma once

#include <span>
#include <string_view>

#include "elsat/ontology/io/scanner.h"
#include "elsat/ontology/io/source.h"
#include "elsat/ontology/kind.h"

namespace elsat {

// Omissions that several syntaxes have.
inline constexpr std::string_view kVacuousAxioms =
    "axioms with under two members, which say nothing";
inline constexpr std::string_view kDescriptionGraphs = "description graphs and their rules";

// Whether so many operands are fewer than the grammar wants, but still mean something.
bool MayBeShort(Kind kind, size_t count);

// What they mean, made in a table or a batch of terms. None is an axiom that says nothing.
template <typename Maker, typename Term>
Term MakeShort(Maker& maker, Kind kind, std::span<const Term> operands) {
  if (IsConnective(kind)) return maker.Make(kind, {operands[0], operands[0]});
  if (kind == Kind::kObjectPropertyChain) return operands[0];
  if (kind == Kind::kDisjointUnion) return maker.Make(Kind::kEquivalentClasses, operands);
  return {};
}

// A comment is skipped, so its code page does not matter. Comments run from `comment` to the end
// of the line, unless that stands in an IRI or between two of one of the `quotes`. `text` is that
// of the source, or a copy with parts of it blanked. Where a word runs up to one of `words`,
// it may hold the sign of a comment.
void RequireUtf8OutsideComments(const Source& source, std::string_view text, char comment,
                                std::string_view quotes, const Delimiters* words = nullptr);
inline void RequireUtf8OutsideComments(const Source& source, char comment, std::string_view quotes,
                                       const Delimiters* words = nullptr) {
  RequireUtf8OutsideComments(source, source.text(), comment, quotes, words);
}

}  // namespace elsat
