// What lies beyond SHIF, and beyond its part SI.
#pragma once

#include <span>
#include <vector>

#include "elsat/ontology/analysis/coverage.h"
#include "elsat/ontology/analysis/role_hierarchy.h"

namespace elsat::shif {

class FragmentCoverage final : public Coverage {
 public:
  enum class Fragment : uint8_t { kShif, kSi };

  FragmentCoverage(const Ontology& ontology, const RoleHierarchy& roles, Fragment fragment);

 private:
  std::string Judge(TermId term, Polarity polarity) const override;
  std::optional<std::span<const TermId>> LookThrough(TermId term, Polarity polarity) const override;
  bool IsNamed(TermId expression) const;
  std::string JudgeCount(TermId term, Polarity polarity) const;

  const RoleHierarchy& roles_;
  Fragment fragment_;
};

}  // namespace elsat::shif
