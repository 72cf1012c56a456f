#include "elsat/ontology/rdf/turtle_feed.h"

#include <algorithm>
#include <utility>

#include "elsat/ontology/io/scanner.h"

namespace elsat {
namespace {

constexpr Delimiters kDelimiters("<>\"'#()[],;^");
constexpr size_t kReleaseBytes = size_t{1} << 20;

}  // namespace

uint32_t TurtleFeed::line() {
  line_ += std::ranges::count(text_.substr(counted_, offset() - counted_), '\n');
  counted_ = offset();
  if (counted_ > released_ + kReleaseBytes) {
    source_.Release(text_.substr(released_, counted_ - released_));
    released_ = counted_;
  }
  return line_;
}

bool TurtleFeed::Scan() {
  exhausted_ = at_ == text_.size();
  if (exhausted_ || !refusal_.empty()) return false;
  const char first = text_[at_];
  size_t end = at_ + 1;
  if (std::exchange(in_label_, false) && !kDelimiters.Has(first)) {
    mark_due_ = true;
    end = EndOfWord();
  } else if (first == '<' || first == '#') {
    end = std::min(text_.find(first == '<' ? '>' : '\n', at_), text_.size() - 1) + 1;
  } else if (first == '"' || first == '\'') {
    end = EndOfString();
  } else if (first == '(' || first == '[') {
    if (++depth_ > kMaxNesting) refusal_ = TooDeepMessage();
  } else if (first == ')' || first == ']') {
    --depth_;
  } else if (text_.substr(at_).starts_with("_:")) {
    in_label_ = true;
    end = at_ + 2;
  } else if (first != '.' && !kDelimiters.Has(first)) {
    end = EndOfWord();
  }
  if (end - at_ > kMaxTokenBytes) refusal_ = TooLongMessage();
  if (!refusal_.empty()) return false;
  scanned_ = end;
  return true;
}

size_t TurtleFeed::EndOfString() const {
  const std::string triple(3, text_[at_]);
  const std::string_view quote = text_.substr(at_, text_.substr(at_).starts_with(triple) ? 3 : 1);
  for (size_t at = at_ + quote.size(); at < text_.size(); at += text_[at] == '\\' ? 2 : 1) {
    if (text_[at] == quote[0] && text_.substr(at).starts_with(quote)) return at + quote.size();
  }
  return text_.size();
}

size_t TurtleFeed::EndOfWord() const {
  size_t at = at_;
  while (at < text_.size() && !kDelimiters.Has(text_[at])) at += text_[at] == '\\' ? 2 : 1;
  return std::min(at, text_.size());
}

}  // namespace elsat
