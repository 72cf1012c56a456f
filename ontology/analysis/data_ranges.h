// What the data ranges of an ontology denote.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <string>
#include <unordered_map>

#include "elsat/ontology/data/value_set.h"
#include "elsat/ontology/ontology.h"

namespace elsat {

class DataRanges {
 public:
  // Of the axioms it reads the definitions of datatypes.
  DataRanges(const Ontology& ontology, std::span<const AxiomId> axioms);

  // Of a data range, or of a literal alone. None if any part of it has an objection.
  const std::optional<ValueSet>& ValuesOf(TermId range);

  // Words for why the meaning of a term is not known, its operands aside, or none.
  std::string Objection(TermId term);

  // The axiom that gives a datatype its meaning, or none.
  AxiomId DefinitionOf(TermId datatype) const;

 private:
  std::optional<ValueSet> Evaluate(TermId range);

  const Ontology& ontology_;
  const Terms& terms_;
  absl::flat_hash_map<TermId, AxiomId> definitions_;
  std::unordered_map<uint32_t, std::optional<ValueSet>> known_;
  int depth_ = 0;
};

// Words for why a literal has no known value, or none.
std::string ObjectionToLiteral(const Terms& terms, TermId literal);

// The literals in a term that VariableValue made.
std::vector<TermId> VariablesIn(const Terms& terms, TermId term);

}  // namespace elsat
