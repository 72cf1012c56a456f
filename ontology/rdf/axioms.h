// The axiom that one triple stands for.
#pragma once

#include "elsat/ontology/rdf/expressions.h"
#include "elsat/ontology/rdf/rules.h"

namespace elsat {

// Follows tables 16 and 18 of "OWL 2 Web Ontology Language: Mapping to RDF Graphs".
class RdfAxioms {
 public:
  RdfAxioms(RdfGraph& graph, const RdfSignature& signature, RdfExpressions& expressions,
            Terms& terms)
      : graph_(graph),
        signature_(signature),
        expressions_(expressions),
        terms_(terms),
        rules_(graph, expressions) {}

  // None if it is the main triple of no axiom. It may be RdfExpressions::kVacuous.
  TermId AxiomOf(const Triple& triple);

 private:
  TermId OfType(RdfNode subject, RdfNode type);
  TermId Binary(const Meaning& meaning, RdfNode subject, RdfNode object);
  TermId Group(const Meaning& meaning, RdfNode node);
  TermId NegativeAssertion(RdfNode node);
  TermId Key(RdfNode subject, RdfNode list);
  TermId Definition(const Triple& triple);
  TermId Assertion(const Triple& triple);
  // The axiom whose operands are these nodes.
  TermId Of(std::optional<Kind> kind, std::initializer_list<RdfNode> nodes);
  std::optional<Kind> ByProperty(const Meaning& meaning, RdfNode property,
                                 RdfNode filler = {}) const;

  RdfGraph& graph_;
  const RdfSignature& signature_;
  RdfExpressions& expressions_;
  Terms& terms_;
  RdfRules rules_;
};

}  // namespace elsat
