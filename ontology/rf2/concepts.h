// The concepts of an RF2 release that axioms mention.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "elsat/ontology/rf2/rows.h"

namespace elsat {

inline constexpr std::string_view kSnomedIds = "http://snomed.info/id/";

// Only its use in an axiom tells whether a concept is a class, a property or both.
class Rf2Concepts {
 public:
  static constexpr uint32_t kUnmentioned = UINT32_MAX;

  explicit Rf2Concepts(const Terms& terms);

  size_t size() const { return entities_.size(); }
  void Prefetch(uint64_t id) const { indexes_.prefetch(id); }
  uint32_t IndexOf(uint64_t id) const {
    const auto found = indexes_.find(id);
    return found == indexes_.end() ? kUnmentioned : found->second;
  }

  // Declares the concepts at their rows, marks the inactive ones as deprecated, and reports where
  // the table and the axioms do not fit together.
  void Declare(std::span<const std::unique_ptr<Reading>> tables, bool has_stated_relationships,
               const Workers& workers) const;

 private:
  void WarnOfUnlisted(const std::vector<bool>& listed, Reading& table) const;

  absl::flat_hash_map<uint64_t, uint32_t> indexes_;
  std::vector<TermId> entities_;                             // the first with each concept's IRI
  absl::flat_hash_map<uint32_t, std::vector<TermId>> puns_;  // the other entities, by index
};

}  // namespace elsat
