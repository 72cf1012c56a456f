// The nodes of a graph as SWRL rules.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>

#include "elsat/ontology/rdf/expressions.h"

namespace elsat {

// Follows the RDF syntax of "SWRL: A Semantic Web Rule Language Combining OWL and RuleML".
class RdfRules {
 public:
  RdfRules(RdfGraph& graph, RdfExpressions& expressions)
      : graph_(graph), expressions_(expressions) {}

  // Of a node with the type swrl:Imp; none if its triples make no rule.
  TermId RuleOf(RdfNode node);

 private:
  TermId Atoms(Kind kind, RdfNode list);
  TermId Atom(RdfNode node);

  RdfGraph& graph_;
  RdfExpressions& expressions_;
  std::optional<absl::flat_hash_map<RdfNode, const AtomForm*>> forms_;
};

}  // namespace elsat
