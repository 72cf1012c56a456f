// Makes terms of what Encoder.java writes, and knows Java's numbers for them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "elsat/ontology/terms.h"

namespace elsat::java {

using Ints = std::vector<int32_t>;

// Java numbers its entities and literals, and sends each only once. These numbers are "handles".
class Glossary {
 public:
  explicit Glossary(Terms& terms) : terms_(terms) {}

  // The code is postfix. A word that is not negative is a handle. Any other is the complement of a
  // Kind, followed by the count of its operands, the length of its text, or its number. The word
  // kKeep gives the last term the next handle, of which Java knows `handles` so far.
  std::vector<TermId> Read(std::span<const int32_t> code, std::string_view texts, size_t handles);

  TermId TermOf(int32_t handle) const { return by_handle_.at(handle); }
  // The inverse of a property has the complement of its handle.
  int32_t HandleOf(TermId term) const;

 private:
  static constexpr int32_t kKeep = INT32_MIN;

  void Keep(TermId term);
  TermId Make(Kind kind, std::span<const TermId> operands);

  Terms& terms_;
  std::vector<TermId> by_handle_;
  Ints by_term_;
};

}  // namespace elsat::java
