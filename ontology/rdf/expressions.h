// The nodes of a graph as OWL entities, literals and expressions.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "elsat/ontology/io/reading.h"
#include "elsat/ontology/rdf/graph.h"
#include "elsat/ontology/rdf/signature.h"

namespace elsat {

// Follows section 3.2.4 of "OWL 2 Web Ontology Language: Mapping to RDF Graphs". Each member gives
// none where the triples make no such term, and marks those that it reads as used. A blank node may
// be shared by any number of expressions.
class RdfExpressions {
 public:
  // Stands for an axiom whose list is so short that it says nothing.
  static constexpr TermId kVacuous = kThing;

  RdfExpressions(RdfGraph& graph, const RdfSignature& signature, Reading& reading)
      : graph_(graph),
        signature_(signature),
        reading_(reading),
        terms_(reading.terms()),
        known_(graph.node_count()) {}

  // Errors about limits name this line.
  void set_line(uint32_t line) { line_ = line; }

  TermId Operand(RdfNode node, Sort sort);
  TermId Entity(RdfNode node, Kind kind);
  // The term whose operands are `first` followed by the members of a list.
  TermId OfList(Kind kind, RdfNode list, std::vector<TermId> first = {});
  // What a triple with a constructor, owl:onProperty or owl:onDatatype says its subject is.
  TermId Constructed(const Triple& triple, bool data);
  std::optional<std::vector<RdfNode>> List(RdfNode list);

  // None if an operand is.
  TermId Make(Kind kind, std::span<const TermId> operands);
  TermId Make(Kind kind, std::initializer_list<TermId> operands) {
    return Make(kind, std::span(operands));
  }

 private:
  // The measures are those of the expression written out as a tree, which sharing could otherwise
  // take past what printing and reasoning can bear.
  struct Known {
    TermId term;
    uint32_t size = 0;
    uint16_t height = 0;
    bool tried = false;
  };

  TermId Expression(RdfNode node, bool data);
  TermId Anonymous(RdfNode node, bool data);
  TermId Restriction(RdfNode node);
  TermId Restriction(RdfNode node, RdfNode property, const Meaning& meaning, RdfNode value);
  TermId DatatypeRestriction(RdfNode node);
  TermId Literal(RdfNode node);
  TermId Individual(RdfNode node);

  RdfGraph& graph_;
  const RdfSignature& signature_;
  Reading& reading_;
  Terms& terms_;
  std::vector<Known> known_;  // by node: its expression, or the entity last asked for
  absl::flat_hash_map<RdfNode, Triple*> facets_;
  bool facets_indexed_ = false;
  size_t members_read_ = 0;  // of all lists
  uint32_t line_ = 0;
  int depth_ = 0;
  Known open_;  // the measures of the expression being read
};

}  // namespace elsat
