// What the EL calculus is not complete for.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <span>
#include <string>

#include "elsat/ontology/analysis/gaps.h"
#include "elsat/rules/calculi/el/index/role_box.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

// The warnings, --strict and the manual all follow this table.
std::span<const Limitation> Limitations();

// Applies the table, and the restrictions of the profile that no table of constructs can state.
class Judge {
 public:
  Judge(const LogicInput& input, const RoleBox& roles);

  std::string operator()(TermId term, Polarity polarity) const;

 private:
  std::string JudgeProperties(TermId term, Polarity polarity) const;

  const Terms& terms_;
  const RoleBox& roles_;
  absl::flat_hash_set<TermId> defined_datatypes_;
};

}  // namespace elsat::el
