// The triples of one RDF document, each with its line.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "elsat/base/id.h"
#include "elsat/base/id_table.h"
#include "elsat/ontology/io/bytes.h"
#include "elsat/ontology/rdf/vocabulary.h"

namespace elsat {

using RdfNode = Id<struct RdfNodeTag>;

struct Triple {
  RdfNode subject;
  RdfNode predicate;
  RdfNode object;
  uint32_t line = 0;
  bool used = false;  // whether the mapping has accounted for it
};

// A graph has its own table of nodes, because most of them never become a term. The words come
// first in it, so telling one takes no look-up.
class RdfGraph {
 public:
  // A part only collects triples for a whole graph, so it cannot Peek or Take.
  enum class Extent : bool { kWhole, kPart };
  explicit RdfGraph(Extent extent = Extent::kWhole);

  // Makes room for about so many triples. Room that stays unused costs no memory.
  void Reserve(size_t triples);

  static RdfNode Node(Word word) { return RdfNode(static_cast<size_t>(word)); }
  static Word WordOf(RdfNode node) {
    return node.index() < kWordCount ? static_cast<Word>(node.index()) : Word::kOther;
  }

  RdfNode Iri(std::string_view iri) { return Intern(Type::kIri, iri); }
  RdfNode Blank(std::string_view label) { return Intern(Type::kBlank, label); }
  RdfNode FreshBlank() { return Append(Type::kBlank, {}, {}); }
  RdfNode Language(std::string_view tag) { return Intern(Type::kLanguage, tag); }
  // The qualifier is a datatype, a language or none. Equal literals are different nodes.
  RdfNode Literal(std::string_view text, RdfNode qualifier) {
    return Append(Type::kLiteral, text, qualifier);
  }
  void Add(RdfNode subject, RdfNode predicate, RdfNode object, uint32_t line);
  // Makes the nodes and adds the triples that a part was given, in their order.
  void Absorb(const RdfGraph& part, uint32_t line_offset);

  size_t node_count() const { return nodes_.size(); }
  bool IsIri(RdfNode node) const { return nodes_[node.index()].type == Type::kIri; }
  bool IsBlank(RdfNode node) const { return nodes_[node.index()].type == Type::kBlank; }
  bool IsLiteral(RdfNode node) const { return nodes_[node.index()].type == Type::kLiteral; }
  // Valid until the next node is made. Empty for a fresh blank node.
  std::string_view text(RdfNode node) const {
    return {texts_.view().data() + nodes_[node.index()].offset, nodes_[node.index()].size};
  }
  RdfNode qualifier(RdfNode literal) const { return nodes_[literal.index()].qualifier; }

  std::span<Triple> triples() { return triples_; }

  // The object of the subject's first triple with this structural predicate, or none.
  RdfNode Peek(RdfNode subject, Word predicate) const;
  // The same, and marks the triple as used.
  RdfNode Take(RdfNode subject, Word predicate);

 private:
  enum class Type : uint8_t { kIri, kBlank, kLiteral, kLanguage };
  struct Entry {
    uint64_t offset : 55;
    bool interned : 1;
    Type type : 8;
    uint32_t size;
    RdfNode qualifier;
  };
  // The structural triples of a subject form a list with one link for each predicate.
  struct Link {
    uint32_t triple;
    uint32_t next;
    Word predicate;
  };
  static constexpr uint32_t kEnd = UINT32_MAX;

  RdfNode Intern(Type type, std::string_view text);
  RdfNode Append(Type type, std::string_view text, RdfNode qualifier);
  uint32_t FindTriple(RdfNode subject, Word predicate) const;

  Extent extent_;
  Bytes texts_;
  std::vector<Entry> nodes_;
  IdTable node_table_;
  std::vector<Triple> triples_;
  std::vector<uint32_t> first_links_;
  std::vector<Link> links_;
};

}  // namespace elsat
