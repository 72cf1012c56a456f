// Walks the terms inside a term.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat {

// The term and all terms inside it, each once, breadth-first.
inline std::vector<TermId> PartsOf(const Terms& terms, TermId whole) {
  std::vector<TermId> parts = {whole};
  absl::flat_hash_set<TermId> seen;
  for (size_t next = 0; next < parts.size(); ++next) {
    for (const TermId operand : terms.operands(parts[next])) {
      if (seen.insert(operand).second) parts.push_back(operand);
    }
  }
  return parts;
}

}  // namespace elsat
