// Hands Turtle to Serd one byte at a time, and makes up for what Serd 0.30 lacks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "elsat/ontology/io/source.h"

namespace elsat {

// Serd gives a statement no line, recurses on brackets without a limit, and confuses _:b1 with
// _:B1 and with its own labels. So the feed keeps count of lines, scans one token ahead to enforce
// the limits, and marks each of the author's labels.
class TurtleFeed {
 public:
  static constexpr char kLabelMark = 'x';

  explicit TurtleFeed(const Source& source) : source_(source), text_(source.text()) {}

  // Gives false at the end, and where a limit is passed.
  bool Next(char& byte) {
    if (at_ == scanned_ && !Scan()) return false;
    byte = mark_due_ ? kLabelMark : text_[at_++];
    mark_due_ = false;
    return true;
  }

  // Serd looks one byte ahead, so it is at the last byte that it was given.
  size_t offset() const { return at_ == 0 ? 0 : at_ - 1; }
  uint32_t line();
  bool exhausted() const { return exhausted_; }
  // The limit that ended the feed, or empty.
  const std::string& refusal() const { return refusal_; }

 private:
  bool Scan();
  size_t EndOfString() const;
  size_t EndOfWord() const;

  const Source& source_;
  std::string_view text_;
  size_t at_ = 0;
  size_t scanned_ = 0;
  size_t counted_ = 0;
  size_t released_ = 0;
  uint32_t line_ = 1;
  int depth_ = 0;
  bool in_label_ = false;
  bool mark_due_ = false;
  bool exhausted_ = false;
  std::string refusal_;
};

}  // namespace elsat
