// Tells from an element's label and edges alone which concepts it is not in.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <span>
#include <vector>

#include "elsat/rules/knowledge/knowledge.h"

namespace elsat::sroiq {

class ModelFilter {
 public:
  // `edges` are those to neighbours that the label does not ask for.
  ModelFilter(Knowledge& knowledge, std::span<const Concept> label, std::vector<Role> edges);

  bool Has(Concept c) const { return label_.contains(c); }
  bool MayHold(Concept c);
  // Whether some edge can be the first of a path along the role.
  bool MayLeave(Role role);

 private:
  Knowledge& knowledge_;
  const Concepts& concepts_;
  absl::flat_hash_set<Concept> label_;
  std::vector<Role> edges_;
  absl::flat_hash_map<Concept, bool> verdicts_;
};

}  // namespace elsat::sroiq
