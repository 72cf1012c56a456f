// What each node of a graph is: as declared here or in another file, or as its use shows.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "elsat/ontology/rdf/graph.h"
#include "elsat/ontology/terms.h"

namespace elsat {

class RdfSignature {
 public:
  // A node may have several roles.
  enum Role : uint16_t {
    kClass = 1 << 0,
    kDatatype = 1 << 1,
    kObjectProperty = 1 << 2,
    kDataProperty = 1 << 3,
    kAnnotationProperty = 1 << 4,
    kIndividual = 1 << 5,
    kOntology = 1 << 6,
    kReifier = 1 << 7,   // stands for an axiom, a rule or an annotation
    kVariable = 1 << 8,  // of a rule
    kReserved = 1 << 9,  // an IRI of the built-in vocabulary
    kProperty = kObjectProperty | kDataProperty | kAnnotationProperty,
  };

  // Notes the graph's declarations, and adds their entities to `terms` for other files to see.
  RdfSignature(RdfGraph& graph, Terms& terms);

  // Call this once all files have made their declarations.
  void InferUndeclared();

  bool Is(RdfNode node, uint16_t roles) const { return (roles_[node.index()] & roles) != 0; }
  // Whether a node is a data range or a literal, as far as its outermost layers show.
  bool IsData(RdfNode node) const;
  // The role that an axiom or a restriction about this property takes it in.
  Role RoleOfProperty(RdfNode property, RdfNode filler = {}) const;
  // The role of the predicate in a triple that asserts something, if it has a fitting one.
  std::optional<Role> RoleOfPredicate(const Triple& triple) const;

 private:
  void Declare(RdfNode subject, RdfNode type);
  void LookUpElsewhere(RdfNode node);
  void Suggest(RdfNode property, Role role);
  void InferFromSchema(const Triple& triple);
  void InferFromAssertions();
  void Propagate(std::span<const Triple> links);

  RdfGraph& graph_;
  Terms& terms_;
  std::vector<uint16_t> roles_;
};

}  // namespace elsat
