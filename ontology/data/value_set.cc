#include "elsat/ontology/data/value_set.h"

#include <algorithm>
#include <utility>

#include "elsat/ontology/data/value_set_parts.h"

namespace elsat {
namespace {

using SharedLanguage = std::shared_ptr<const Language>;

SharedLanguage CombineWords(SetOperation operation, const SharedLanguage& left,
                            const SharedLanguage& right) {
  if (!left || !right || left == right) {
    return Apply(operation, left != nullptr, right != nullptr) ? (left ? left : right) : nullptr;
  }
  Language words = Language::Combine(operation, *left, *right);
  return words.empty() ? nullptr : std::make_shared<Language>(std::move(words));
}

}  // namespace

ValueSet::ValueSet() : ValueSet(Parts()) {}
ValueSet::ValueSet(Parts parts) : parts_(std::make_shared<Parts>(std::move(parts))) {}

ValueSet ValueSet::Combine(SetOperation operation, const ValueSet& left, const ValueSet& right) {
  if (operation == SetOperation::kIntersection) {
    if (left.parts_ == All().parts_) return right;
    if (right.parts_ == All().parts_) return left;
  }
  const Parts& one = *left.parts_;
  const Parts& other = *right.parts_;
  Parts parts;
  for (size_t axis = 0; axis < kAxisCount; ++axis) {
    parts.lines[axis] = Line::Combine(operation, one.lines[axis], other.lines[axis]);
  }
  parts.words = CombineWords(operation, one.words, other.words);
  for (const Parts* const side : {&one, &other}) {
    for (const std::u32string& word : side->exceptions) {
      if (Apply(operation, one.HasWord(word), other.HasWord(word)) != parts.HasWord(word)) {
        parts.exceptions.insert(word);
      }
    }
  }
  return ValueSet(std::move(parts));
}

bool ValueSet::empty() const {
  if (!std::ranges::all_of(parts_->lines, &Line::empty)) return false;
  return parts_->exceptions.empty() ? !parts_->words : size() == 0;
}

uint64_t ValueSet::size() const {
  uint64_t size = parts_->words ? parts_->words->size() : 0;
  if (size == kCountless) return size;
  for (const std::u32string& word : parts_->exceptions) parts_->HasWord(word) ? ++size : --size;
  for (size_t axis = 0; axis < kAxisCount; ++axis) {
    size = AddSizes(size, parts_->lines[axis].Size(static_cast<Axis>(axis)));
  }
  return size;
}

ValueSet ValueSet::Sample() const {
  Parts one;
  for (size_t axis = 0; axis < kAxisCount; ++axis) {
    if (parts_->lines[axis].empty()) continue;
    one.lines[axis] = parts_->lines[axis].Sample(static_cast<Axis>(axis));
    return ValueSet(std::move(one));
  }
  const auto listed = std::ranges::find_if(
      parts_->exceptions, [&](const std::u32string& word) { return parts_->HasWord(word); });
  if (listed != parts_->exceptions.end()) one.exceptions = {*listed};
  for (Language rest = parts_->words ? *parts_->words : Language(); one.exceptions.empty();) {
    const std::u32string word = rest.ShortestWord();
    if (parts_->HasWord(word)) one.exceptions = {word};
    rest = Language::Combine(SetOperation::kDifference, rest, Language::OfWord(word));
  }
  return ValueSet(std::move(one));
}

std::string ValueSet::Key() const {
  std::string key;
  for (const Line& line : parts_->lines) key += line.Key() + ';';
  for (const std::u32string& word : parts_->exceptions) {
    for (const char32_t letter : word) key += std::to_string(letter) + ',';
  }
  return key;
}

}  // namespace elsat
