#include "elsat/ontology/io/term_batch.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace elsat {
namespace {

// Takes a block of look-ups through each step of prefetching, and then makes them.
void LookUp(std::span<const uint32_t> items, auto prefetch, auto intern) {
  using enum Terms::Fetch;
  constexpr size_t kBlock = 128;
  for (size_t first = 0; first < items.size(); first += kBlock) {
    const auto block = items.subspan(first, std::min(kBlock, items.size() - first));
    for (const uint32_t item : block) prefetch(item, kSlot);
    for (const uint32_t item : block) prefetch(item, kEntry);
    for (const uint32_t item : block) prefetch(item, kContent);
    for (const uint32_t item : block) intern(item);
  }
}

}  // namespace

TermBatch::Ref TermBatch::Leaf(Kind kind, std::string_view head, std::string_view tail) {
  const size_t first = texts_.size();
  if (first + head.size() + tail.size() > UINT32_MAX)
    throw Error("one axiom has over 4 GB of names");
  const bool joined = !tail.empty();
  if (joined) texts_.append(head).append(tail);
  const std::string_view text = joined ? std::string_view(texts_).substr(first) : head;
  const uint32_t hash = HashBytes(text);
  const uint32_t index = leaves_.FindOrInsert(hash, items_.size(), [&](uint32_t other) {
    return items_[other].kind == kind && TextOf(items_[other]) == text;
  });
  if (index < items_.size()) {
    texts_.erase(first);
    return Ref(index);
  }
  if (!joined) texts_.append(head);
  return Append({static_cast<uint32_t>(first), static_cast<uint32_t>(text.size()), hash, 0, kind});
}

TermBatch::Ref TermBatch::Make(Kind kind, std::span<const Ref> operands) {
  Item item = {.first = static_cast<uint32_t>(operands_.size()),
               .size = static_cast<uint32_t>(operands.size()),
               .kind = kind};
  for (const Ref operand : operands) {
    item.height = std::max(item.height, items_[operand.index()].height);
    operands_.push_back(operand);
  }
  ++item.height;
  return Append(item);
}

TermBatch::Ref TermBatch::Literal(std::string_view lexical_form, Ref datatype) {
  if (TextOf(items_[datatype.index()]) == kRdfPlainLiteral) {
    const auto [text, language] = SplitPlainLiteral(lexical_form);
    return TaggedLiteral(text, language);
  }
  return Make(Kind::kLiteral, {Leaf(Kind::kText, lexical_form), datatype});
}

TermBatch::Ref TermBatch::TaggedLiteral(std::string_view lexical_form, std::string_view language) {
  const Ref text = Leaf(Kind::kText, lexical_form);
  if (language.empty()) return Make(Kind::kLiteral, {text, Leaf(Kind::kDatatype, kXsd, "string")});
  return Make(Kind::kLiteral,
              {text, Leaf(Kind::kText, absl::AsciiStrToLower(std::string(language)))});
}

TermBatch::Ref TermBatch::Append(Item item) {
  if (items_by_height_.size() <= item.height) items_by_height_.resize(item.height + 1);
  items_by_height_[item.height].push_back(items_.size());
  items_.push_back(item);
  return Ref(items_.size() - 1);
}

void TermBatch::Commit(Reading& reading, uint32_t line_offset) {
  item_terms_.resize(items_.size());
  operand_terms_.resize(operands_.size());
  if (!items_.empty()) InternLeaves(reading.terms());
  for (size_t height = 1; height < items_by_height_.size(); ++height) {
    InternLevel(items_by_height_[height], reading.terms());
  }
  for (const auto& [term, annotations, line] : axioms_) {
    reading.Add(item_terms_[term.index()], line + line_offset,
                annotations ? item_terms_[annotations.index()] : TermId());
  }
  for (const auto& [what, line, logical] : omissions_) {
    reading.Omit(what, line + line_offset, logical);
  }
  for (const auto& [line, message] : warnings_) reading.Warn(line + line_offset, message);
  for (const Ref annotation : ontology_annotations_) {
    reading.document().annotations.push_back(item_terms_[annotation.index()]);
  }
  Clear();
}

void TermBatch::Clear() {
  leaves_.Clear();
  items_.clear();
  for (std::vector<uint32_t>& level : items_by_height_) level.clear();
  texts_.clear();
  operands_.clear();
  axioms_.clear();
  omissions_.clear();
  warnings_.clear();
  ontology_annotations_.clear();
}

void TermBatch::InternLeaves(Terms& terms) {
  LookUp(
      items_by_height_[0],
      [&](uint32_t at, Terms::Fetch step) { terms.PrefetchLeaf(items_[at].hash, step); },
      [&](uint32_t at) {
        const Item& item = items_[at];
        item_terms_[at] = item.kind == Kind::kNumber
                              ? terms.Number(item.first)
                              : terms.Leaf(item.kind, TextOf(item), item.hash);
      });
}

void TermBatch::InternLevel(const std::vector<uint32_t>& level, Terms& terms) {
  const auto operands_of = [&](const Item& item) {
    return std::span(operand_terms_).subspan(item.first, item.size);
  };
  for (const uint32_t index : level) {
    Item& item = items_[index];
    for (size_t at = item.first; at < item.first + item.size; ++at) {
      operand_terms_[at] = item_terms_[operands_[at].index()];
    }
    item.hash = Terms::Hash(item.kind, operands_of(item));
  }
  LookUp(
      level, [&](uint32_t at, Terms::Fetch step) { terms.PrefetchTerm(items_[at].hash, step); },
      [&](uint32_t at) {
        item_terms_[at] = terms.Make(items_[at].kind, operands_of(items_[at]), items_[at].hash);
      });
}

}  // namespace elsat
