// What lies beyond OWL 2 DL: breaches of its global restrictions, and data of unknown meaning.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <mutex>
#include <string>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/ontology/analysis/data_ranges.h"
#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat::dl {

class DlCoverage final : public Coverage {
 public:
  // The roles have inverses and chains.
  DlCoverage(const Ontology& ontology, std::span<const AxiomId> axioms, const RoleHierarchy& roles);

 private:
  std::string Judge(TermId term, Polarity polarity) const override;
  std::string JudgeSimplicity(TermId term) const;

  const RoleHierarchy& roles_;
  absl::flat_hash_set<TermId> irregular_;
  mutable std::mutex mutex_;
  mutable DataRanges ranges_;
};

}  // namespace elsat::dl
