// The forms in which an answer can be written.
#pragma once

#include <cstdint>

namespace elsat {

enum class Format : uint8_t { kText, kTsv, kJson, kMarkdown, kHtml, kDot, kOfn, kTtl, kRdfXml };

}  // namespace elsat
