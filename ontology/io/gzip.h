// Unpacks gzip.
#pragma once

#include <string>
#include <string_view>

#include "elsat/base/cancellation.h"
#include "elsat/ontology/io/bytes.h"

namespace elsat {

inline bool IsGzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

// The content of all members, one after another. Errors name `file`.
Bytes Gunzip(std::string_view packed, const std::string& file, const Cancellation& cancellation);

}  // namespace elsat
