// What lies beyond SHIF, and beyond its part SI.
#pragma once

#include <span>
#include <vector>

#include "elsat/ontology/analysis/gaps.h"
#include "elsat/rules/search/shif/knowledge/roles.h"

namespace elsat::shif {

class Coverage {
 public:
  enum class Fragment : uint8_t { kShif, kSi };

  Coverage(const Ontology& ontology, const Roles& roles, Fragment fragment)
      : ontology_(ontology), terms_(ontology.terms()), roles_(roles), fragment_(fragment) {}

  std::vector<Gap> GapsIn(std::span<const AxiomId> axioms) const;
  std::vector<Gap> GapsOf(TermId term, Polarity polarity) const;

 private:
  void Inspect(GapFinder& finder, TermId term, Polarity polarity, Place place) const;
  bool IsNamed(TermId expression) const;
  std::string Judge(TermId term, Polarity polarity) const;
  std::string JudgeCount(TermId term, Polarity polarity) const;

  const Ontology& ontology_;
  const Terms& terms_;
  const Roles& roles_;
  Fragment fragment_;
};

}  // namespace elsat::shif
