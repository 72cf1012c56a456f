#include "elsat/ontology/rdf/graph.h"

#include "elsat/base/error.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

constexpr size_t kMaxCount = size_t{1} << 31;

}  // namespace

RdfGraph::RdfGraph(Extent extent) : extent_(extent) {
  for (size_t word = 0; word < kWordCount; ++word) Iri(IriOf(static_cast<Word>(word)));
}

void RdfGraph::Reserve(size_t triples) {
  triples_.reserve(triples);
  links_.reserve(triples);
  nodes_.reserve(triples);
  first_links_.reserve(triples);
  texts_.Spare(32 * triples);
}

void RdfGraph::Add(RdfNode subject, RdfNode predicate, RdfNode object, uint32_t line) {
  if (triples_.size() == kMaxCount) throw Error("the file has more than 2^31 triples");
  if (const Word word = WordOf(predicate); IsStructural(word) && extent_ == Extent::kWhole) {
    const uint32_t known = FindTriple(subject, word);
    if (known == kEnd) {
      uint32_t& first = first_links_[subject.index()];
      links_.push_back({static_cast<uint32_t>(triples_.size()), first, word});
      first = links_.size() - 1;
    } else if (const RdfNode other = triples_[known].object;
               other == object ||
               (IsLiteral(other) && IsLiteral(object) && text(other) == text(object) &&
                (qualifier(other) == qualifier(object) ||
                 (word >= Word::kHasSelf && word <= Word::kQualifiedCardinality)))) {
      return;
    }
  }
  triples_.push_back({subject, predicate, object, line});
}

void RdfGraph::Absorb(const RdfGraph& part, uint32_t line_offset) {
  std::vector<RdfNode> own(part.node_count());
  for (size_t at = 0; at < own.size(); ++at) {
    const Entry& node = part.nodes_[at];
    const std::string_view text = part.text(RdfNode(at));
    own[at] = node.interned ? Intern(node.type, text)
                            : Append(node.type, text,
                                     node.qualifier ? own[node.qualifier.index()] : RdfNode());
  }
  for (const Triple& triple : part.triples_) {
    Add(own[triple.subject.index()], own[triple.predicate.index()], own[triple.object.index()],
        triple.line + line_offset);
  }
}

RdfNode RdfGraph::Peek(RdfNode subject, Word predicate) const {
  const uint32_t triple = FindTriple(subject, predicate);
  return triple == kEnd ? RdfNode() : triples_[triple].object;
}

RdfNode RdfGraph::Take(RdfNode subject, Word predicate) {
  const uint32_t triple = FindTriple(subject, predicate);
  if (triple == kEnd) return {};
  triples_[triple].used = true;
  return triples_[triple].object;
}

RdfNode RdfGraph::Intern(Type type, std::string_view text) {
  const uint32_t index =
      node_table_.FindOrInsert(HashBytes(text), nodes_.size(), [&](uint32_t other) {
        return nodes_[other].type == type && this->text(RdfNode(other)) == text;
      });
  if (index < nodes_.size()) return RdfNode(index);
  Append(type, text, {});
  nodes_.back().interned = true;
  return RdfNode(index);
}

RdfNode RdfGraph::Append(Type type, std::string_view text, RdfNode qualifier) {
  if (text.size() > kMaxTokenBytes) throw Error(TooLongMessage());
  if (nodes_.size() == kMaxCount) throw Error("the file has more than 2^31 nodes");
  nodes_.push_back(
      {texts_.view().size(), false, type, static_cast<uint32_t>(text.size()), qualifier});
  if (extent_ == Extent::kWhole) first_links_.push_back(kEnd);
  if (!text.empty()) texts_.Append(text);
  return RdfNode(nodes_.size() - 1);
}

uint32_t RdfGraph::FindTriple(RdfNode subject, Word predicate) const {
  for (uint32_t at = first_links_[subject.index()]; at != kEnd; at = links_[at].next) {
    if (links_[at].predicate == predicate) return links_[at].triple;
  }
  return kEnd;
}

}  // namespace elsat
