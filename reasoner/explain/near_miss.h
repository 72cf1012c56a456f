// Finds out how close a class comes to being under another.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

#include "elsat/ontology/names.h"
#include "elsat/reasoner/explain/explanation.h"
#include "elsat/reasoner/reasoner.h"

namespace elsat {

Subject SubjectOf(TermId expression, const Ontology& ontology, const Names& names);

class NearMisses {
 public:
  NearMisses(Reasoner& reasoner, const Names& names)
      : reasoner_(reasoner), ontology_(reasoner.ontology()), names_(names) {}

  // The inclusion does not hold.
  NearMiss Of(Inclusion inclusion);

 private:
  // An expression that an axiom puts under some class.
  struct Condition {
    AxiomId axiom;
    TermId expression;
  };

  std::vector<TermId> NearestShared(Inclusion inclusion);
  NearMiss::Definition Check(TermId sub, Condition condition);
  const std::vector<Condition>& ConditionsFor(TermId super);

  Reasoner& reasoner_;
  const Ontology& ontology_;
  const Names& names_;
  std::optional<absl::flat_hash_map<TermId, std::vector<Condition>>> conditions_;
};

}  // namespace elsat
