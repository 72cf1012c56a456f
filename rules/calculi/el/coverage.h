// What the EL calculus is not complete for.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <span>
#include <string>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

// The warnings, --strict and the manual all follow this table.
std::span<const Limitation> Limitations();

// Applies the table, and the restrictions of the profile that no table of constructs can state.
class ProfileCoverage final : public Coverage {
 public:
  ProfileCoverage(const LogicInput& input, const RoleHierarchy& roles);

  // The same as GapsIn for all its axioms.
  std::vector<Gap> GapsOfInput(const LogicInput& input) const;

 private:
  std::string Judge(TermId term, Polarity polarity) const override;
  std::string JudgeProperties(TermId term, Polarity polarity) const;

  const RoleHierarchy& roles_;
  absl::flat_hash_set<TermId> defined_datatypes_;
};

}  // namespace elsat::el
