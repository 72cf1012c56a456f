// The forms in which an answer can be written.
#pragma once

#include <cstdint>

namespace elsat {

enum class Format : uint8_t {
  kText,
  kTsv,
  kJson,
  kMarkdown,
  kHtml,
  kDot,
  kOfn,
  kTtl,
  kRdfXml,
  kNt,
  kOwx,
  kOmn,
  kOboFlat,
  kOboGraphs
};

// How an answer is to be written, and what every report must say of it.
struct Style {
  Format format = Format::kText;
  bool colour = false;
  bool terminal = false;  // a person reads it as it comes, so it is kept short
  bool covered = true;    // the logic covers the input and the question
};

}  // namespace elsat
