// An ontology in the form that the EL rules read.
#pragma once

#include <vector>

#include "elsat/ontology/analysis/role_hierarchy.h"
#include "elsat/rules/calculi/el/index/compositions.h"
#include "elsat/rules/calculi/el/index/concept_graph.h"
#include "elsat/rules/interface/logic.h"

namespace elsat::el {

struct Index {
  explicit Index(const LogicInput& input)
      : roles(input.ontology, input.axioms, RoleHierarchy::With::kChains, input.cancellation) {}

  ConceptGraph concepts;
  RoleHierarchy roles;
  Compositions recorded_chains{roles};  // for proofs
  Compositions composed_chains{roles};  // for saturation: those that have no shortcuts
  std::vector<ConceptId> nominals;
  std::vector<bool> data_ranges;    // by concept; their instances are values, not things
  ConceptId first_new{0};           // of the last commit
  std::vector<AxiomId> new_axioms;  // those that it added for an edit, ascending

  bool uncommitted() const { return concepts.uncommitted() || composed_chains.uncommitted(); }

  bool IsDataRange(ConceptId id) const {
    return id.index() < data_ranges.size() && data_ranges[id.index()];
  }
  ConceptId AddDataRange(Meaning meaning, Nature nature = Nature::kOrdinary) {
    const ConceptId id = concepts.Add(meaning, nature);
    data_ranges.resize(concepts.size());
    data_ranges[id.index()] = true;
    return id;
  }
  ConceptId AddNominal(Meaning meaning) {
    return nominals.emplace_back(concepts.Add(meaning, Nature::kNominal));
  }
};

}  // namespace elsat::el
