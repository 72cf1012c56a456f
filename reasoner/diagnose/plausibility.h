// How hard it is to believe that an axiom is the mistake.
//
// An axiom that many healthy classes rest on has been put to the test, and so has a guard or what
// is imported (Kalyanpur, Parsia, Sirin and Cuenca Grau, "Repairing Unsatisfiable Concepts in OWL
// Ontologies"). So has a claim that is like many others. Where an axiom is written is no evidence.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string_view>
#include <tuple>
#include <vector>

#include "elsat/reasoner/diagnose/usage.h"

namespace elsat {

class Plausibility {
 public:
  Plausibility(const LogicInput& input, const Usage& usage);

  // Positive, and in units that add up: blaming two axioms is as far-fetched as blaming one that
  // has the sum of their costs.
  double CostOfBlaming(AxiomId axiom);

 private:
  // The namespaces of a class and of a claim's target, and the claim's property.
  using Pattern = std::tuple<std::string_view, TermId, std::string_view>;

  double Estimate(AxiomId axiom) const;
  double OfClaims(TermId sub, TermId super) const;
  double Support(TermId named, Usage::Claim claim) const;
  size_t HealthyUnder(TermId expression) const;
  Pattern PatternOf(TermId named, Usage::Claim claim) const;
  bool IsImported(AxiomId axiom) const;

  const Ontology& ontology_;
  const Terms& terms_;
  const Usage& usage_;
  std::vector<bool> imported_;  // by file
  absl::flat_hash_map<Pattern, size_t> patterns_;
  absl::flat_hash_map<AxiomId, double> costs_;
};

}  // namespace elsat
