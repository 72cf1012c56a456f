#include "elsat/ontology/terms.h"

#include <absl/container/inlined_vector.h>
#include <absl/strings/ascii.h>

#include <algorithm>
#include <functional>
#include <string>

#include "elsat/base/error.h"
#include "elsat/ontology/limits.h"

namespace elsat {
namespace {

constexpr size_t kBlockSize = size_t{1} << 16;

using Operands = absl::InlinedVector<TermId, 16>;

// The operands in the one order that all structurally equal terms share.
Operands Canonical(Kind kind, std::span<const TermId> written) {
  Operands operands(written.begin(), written.end());
  const KindInfo& info = InfoOf(kind);
  if (info.repetition == Repetition::kSet || info.repetition == Repetition::kBag) {
    auto* const repeated = operands.begin() + (info.positions - 1);
    std::sort(repeated, operands.end());
    if (info.repetition == Repetition::kSet) {
      operands.erase(std::unique(repeated, operands.end()), operands.end());
    }
  }
  return operands;
}

uint32_t HashOf(Kind kind, uint32_t data) { return MixHash(static_cast<uint32_t>(kind), data); }

}  // namespace

std::pair<std::string_view, std::string_view> SplitPlainLiteral(std::string_view lexical_form) {
  const size_t at = lexical_form.rfind('@');
  if (at == std::string_view::npos) return {lexical_form, {}};
  return {lexical_form.substr(0, at), lexical_form.substr(at + 1)};
}

Terms::Terms(size_t limit) : limit_(std::min(limit, kMaxTerms)) {
  const auto add = [&](Kind kind, std::string_view prefix, const char* name) {
    Leaf(kind, std::string(prefix) + name);
  };
  add(Kind::kClass, kOwl, "Thing");
  add(Kind::kClass, kOwl, "Nothing");
  add(Kind::kObjectProperty, kOwl, "topObjectProperty");
  add(Kind::kObjectProperty, kOwl, "bottomObjectProperty");
  add(Kind::kDataProperty, kOwl, "topDataProperty");
  add(Kind::kDataProperty, kOwl, "bottomDataProperty");
  add(Kind::kDatatype, kRdfs, "Literal");
  add(Kind::kDatatype, kXsd, "string");
  add(Kind::kAnnotationProperty, kRdfs, "label");
}

void Terms::Reserve(size_t count) {
  if (count < size()) return;  // doubling does as well
  nodes_.reserve(size() + count);
  operands_.reserve(operands_.size() + 2 * count);
  texts_.reserve(texts_.size() + count / 4);
}

TermId Terms::Leaf(Kind kind, std::string_view text, uint32_t hash_of_text) {
  if (text.size() > kMaxTokenBytes) throw Error(TooLongMessage());
  const uint32_t index = text_table_.FindOrInsert(
      hash_of_text, texts_.size(), [&](uint32_t other) { return texts_[other].view() == text; });
  if (index < texts_.size()) return LeafWith(kind, index);
  texts_.push_back({Store(text), static_cast<uint32_t>(text.size()), Append(kind, index, 0)});
  return texts_.back().first_leaf;
}

TermId Terms::Pun(Kind kind, TermId leaf) { return LeafWith(kind, nodes_[leaf.index()].data); }

TermId Terms::Number(uint32_t value) { return LeafWith(Kind::kNumber, value); }

uint32_t Terms::Hash(Kind kind, std::span<const TermId> operands) {
  const auto in_order = [kind](std::span<const TermId> ordered) {
    auto hash = static_cast<uint32_t>(kind);
    for (const TermId operand : ordered) hash = MixHash(hash, operand.index());
    return hash;
  };
  if (InfoOf(kind).repetition == Repetition::kFixed) return in_order(operands);
  if (std::ranges::adjacent_find(operands, std::greater_equal()) == operands.end()) {
    return in_order(operands);
  }
  return in_order(Canonical(kind, operands));
}

TermId Terms::Make(Kind kind, std::span<const TermId> operands, uint32_t hash) {
  if (operands.size() > kMaxOperands) throw Error(TooWideMessage());
  if (operands_.size() + operands.size() > UINT32_MAX) {
    throw Error("the input is past the limit of 2^32 operands in all");
  }
  const uint32_t index = term_table_.FindOrInsert(hash, size(), [&](uint32_t other) {
    const std::span<const TermId> stored = this->operands(TermId(other));
    return this->kind(TermId(other)) == kind &&
           (std::ranges::equal(stored, operands) ||
            Canonical(kind, stored) == Canonical(kind, operands));
  });
  if (index < size()) return TermId(index);
  const size_t first = operands_.size();
  if (operands_.capacity() - first >= operands.size()) {
    for (const TermId operand : operands) operands_.push_back(operand);
  } else {
    const Operands written(operands.begin(), operands.end());  // they may lie in `operands_`
    operands_.insert(operands_.end(), written.begin(), written.end());
  }
  return Append(kind, first, operands.size());
}

TermId Terms::Literal(std::string_view lexical_form, TermId datatype) {
  if (text(datatype) == kRdfPlainLiteral) {
    const auto [plain, language] = SplitPlainLiteral(lexical_form);
    return TaggedLiteral(plain, language);
  }
  return Make(Kind::kLiteral, {Leaf(Kind::kText, lexical_form), datatype});
}

TermId Terms::TaggedLiteral(std::string_view lexical_form, std::string_view language) {
  if (language.empty()) return Literal(lexical_form);
  std::string tag(language);
  absl::AsciiStrToLower(&tag);
  return Make(Kind::kLiteral, {Leaf(Kind::kText, lexical_form), Leaf(Kind::kText, tag)});
}

TermId Terms::FindLeaf(Kind kind, std::string_view text) const {
  const uint32_t index = text_table_.Find(
      HashBytes(text), [&](uint32_t other) { return texts_[other].view() == text; });
  return index == IdTable::kAbsent ? TermId() : FindLeafWith(kind, index);
}

TermId Terms::FindPun(Kind kind, TermId leaf) const {
  return FindLeafWith(kind, nodes_[leaf.index()].data);
}

TermId Terms::Append(Kind kind, uint32_t data, size_t arity) {
  if (size() == limit_) {
    throw Error("the input is past the limit of " + std::to_string(limit_) +
                " names and expressions");
  }
  nodes_.push_back({data, static_cast<uint32_t>(kind), static_cast<uint32_t>(arity)});
  return TermId(size() - 1);
}

TermId Terms::LeafWith(Kind kind, uint32_t data) {
  if (const TermId found = FindLeafWith(kind, data)) return found;
  term_table_.FindOrInsert(HashOf(kind, data), size(), [](uint32_t) { return false; });
  return Append(kind, data, 0);
}

TermId Terms::FindLeafWith(Kind kind, uint32_t data) const {
  if (kind != Kind::kNumber && this->kind(texts_[data].first_leaf) == kind) {
    return texts_[data].first_leaf;
  }
  return TermId(term_table_.Find(HashOf(kind, data), [&](uint32_t other) {
    return this->kind(TermId(other)) == kind && nodes_[other].data == data;
  }));
}

const char* Terms::Store(std::string_view text) {
  if (text.size() > free_count_) {
    const size_t size = std::max(kBlockSize, text.size());
    blocks_.push_back(std::make_unique_for_overwrite<char[]>(size));  // NOLINT(*-avoid-c-arrays)
    free_bytes_ = blocks_.back().get();
    free_count_ = size;
  }
  char* const stored = free_bytes_;
  std::ranges::copy(text, stored);
  free_bytes_ += text.size();
  free_count_ -= text.size();
  return stored;
}

}  // namespace elsat
