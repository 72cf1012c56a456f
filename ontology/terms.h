// Everything that OWL 2 can say, as one table of shared terms.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/base/id_table.h"
#include "elsat/base/prefetch.h"
#include "elsat/ontology/kind.h"
#include "elsat/ontology/limits.h"

namespace elsat {

using TermId = Id<struct TermTag>;

// Terms that every table holds from the start.
inline constexpr TermId kThing{0};
inline constexpr TermId kNothing{1};
inline constexpr TermId kTopObjectProperty{2};
inline constexpr TermId kBottomObjectProperty{3};
inline constexpr TermId kTopDataProperty{4};
inline constexpr TermId kBottomDataProperty{5};
inline constexpr TermId kRdfsLiteral{6};
inline constexpr TermId kXsdString{7};
inline constexpr TermId kRdfsLabel{8};

inline constexpr std::string_view kOwl = "http://www.w3.org/2002/07/owl#";
inline constexpr std::string_view kRdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view kRdfs = "http://www.w3.org/2000/01/rdf-schema#";
inline constexpr std::string_view kXsd = "http://www.w3.org/2001/XMLSchema#";
inline constexpr std::string_view kRdfPlainLiteral =
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral";

// The text and the language tag in the lexical form of an rdf:PlainLiteral.
std::pair<std::string_view, std::string_view> SplitPlainLiteral(std::string_view lexical_form);

// Unused room for fewer terms would share its huge pages with other data, and so cost memory.
inline constexpr size_t kWorthReserving = size_t{1} << 20;

// A hash-consed table of entities, literals, expressions and axioms.
//
// Two terms are structurally equal, in the sense of OWL 2, exactly when their ids are equal. Ids
// ascend in the order of making, so a term's operands come before it, and one loop over the ids
// visits a term of any depth bottom-up. Operands that form a set stay as they were first written,
// repeats included.
//
// Const members may be called from several threads. Texts stay where they are, but adding a term
// invalidates the spans that `operands` returned.
class Terms {
 public:
  Terms() : Terms(kMaxTerms) {}
  // Adding more than `limit` terms in all throws an Error, after which the table is of no use.
  explicit Terms(size_t limit);

  // Makes room for about so many more terms. Room that stays unused costs no memory.
  void Reserve(size_t count);

  // An entity or IRI from its full IRI, or a Text.
  TermId Leaf(Kind kind, std::string_view text) { return Leaf(kind, text, HashBytes(text)); }
  TermId Leaf(Kind kind, std::string_view text, uint32_t hash_of_text);
  // The leaf of another kind with the same text: a class's IRI, say.
  TermId Pun(Kind kind, TermId leaf);
  TermId Number(uint32_t value);
  // A term with operands. The caller has checked them against InfoOf(kind).
  TermId Make(Kind kind, std::span<const TermId> operands) {
    return Make(kind, operands, Hash(kind, operands));
  }
  TermId Make(Kind kind, std::span<const TermId> operands, uint32_t hash);
  TermId Make(Kind kind, std::initializer_list<TermId> operands) {
    return Make(kind, std::span(operands));
  }
  // rdf:PlainLiteral is spelled out as the string or the tagged string that it stands for.
  TermId Literal(std::string_view lexical_form, TermId datatype = kXsdString);
  TermId TaggedLiteral(std::string_view lexical_form, std::string_view language);

  // Like Leaf and Pun, but give none instead of adding a term.
  TermId FindLeaf(Kind kind, std::string_view text) const;
  TermId FindPun(Kind kind, TermId leaf) const;

  // A look-up reads three places, each found through the one before. Who knows the hashes of the
  // look-ups to come can have them fetched, step by step.
  enum class Fetch : uint8_t { kSlot, kEntry, kContent };
  static uint32_t Hash(Kind kind, std::span<const TermId> operands);
  void PrefetchLeaf(uint32_t hash_of_text, Fetch step) const {
    if (step == Fetch::kSlot) return text_table_.Prefetch(hash_of_text);
    const uint32_t index = text_table_.Find(hash_of_text, [](uint32_t) { return true; });
    if (index == IdTable::kAbsent) return;
    if (step == Fetch::kEntry) return PrefetchAt(&texts_[index]);
    PrefetchAt(texts_[index].bytes);
    PrefetchAt(texts_[index].bytes + texts_[index].size);
    PrefetchAt(&nodes_[texts_[index].first_leaf.index()]);
  }
  void PrefetchTerm(uint32_t hash, Fetch step) const {
    if (step == Fetch::kSlot) return term_table_.Prefetch(hash);
    const uint32_t index = term_table_.Find(hash, [](uint32_t) { return true; });
    if (index == IdTable::kAbsent) return;
    if (step == Fetch::kEntry) return PrefetchAt(&nodes_[index]);
    PrefetchAt(operands(TermId(index)).data());
  }

  size_t size() const { return nodes_.size(); }
  Kind kind(TermId term) const { return static_cast<Kind>(nodes_[term.index()].kind); }
  // Empty for a leaf.
  std::span<const TermId> operands(TermId term) const {
    const Node node = nodes_[term.index()];
    return {operands_.data() + (node.arity == 0 ? 0 : node.data), node.arity};
  }
  TermId operand(TermId term, size_t position) const {
    return operands_[nodes_[term.index()].data + position];
  }
  // Of any leaf but a Number.
  std::string_view text(TermId leaf) const { return texts_[nodes_[leaf.index()].data].view(); }
  uint32_t number(TermId term) const { return nodes_[term.index()].data; }

 private:
  struct Node {
    uint32_t data;  // the index of the first operand or of the text, or the number
    uint32_t kind : 8;
    uint32_t arity : 24;
  };
  struct Text {
    const char* bytes;
    uint32_t size;
    TermId first_leaf;  // the other leaves with this text are found through `term_table_`

    std::string_view view() const { return {bytes, size}; }
  };

  TermId Append(Kind kind, uint32_t data, size_t arity);
  TermId LeafWith(Kind kind, uint32_t data);
  TermId FindLeafWith(Kind kind, uint32_t data) const;
  const char* Store(std::string_view text);

  std::vector<Node> nodes_;
  std::vector<TermId> operands_;
  std::vector<Text> texts_;
  IdTable term_table_;
  IdTable text_table_;
  std::vector<std::unique_ptr<char[]>> blocks_;  // NOLINT(*-avoid-c-arrays)
  char* free_bytes_ = nullptr;                   // in the last block
  uint32_t free_count_ = 0;
  uint32_t limit_;
};

}  // namespace elsat
