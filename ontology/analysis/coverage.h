// The coverage of a logic that is complete for some constructs of OWL wherever they stand.
#pragma once

#include <bitset>
#include <span>
#include <string>
#include <vector>

#include "elsat/ontology/analysis/gaps.h"

namespace elsat {

class Fragment {
 public:
  // Names as in functional syntax, such as "SubClassOf". owl:Nothing and the top and bottom
  // properties count as constructs; other entities do not. Throws Error for an unknown name.
  explicit Fragment(const std::vector<std::string>& constructs);

  static bool IsConstruct(std::string_view name);

  std::vector<Gap> Gaps(const Ontology& ontology, std::span<const AxiomId> axioms) const;
  std::vector<Gap> GapsOf(const Terms& terms, TermId expression) const;
  // Whether no logical axiom has a gap. It stops at the first.
  bool Covers(const Ontology& ontology) const;

 private:
  std::string Judge(const Terms& terms, TermId term) const;

  std::bitset<kKindCount> kinds_;
  std::bitset<kBottomDataProperty.index() + 1> built_ins_;
};

}  // namespace elsat
