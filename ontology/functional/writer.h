// Spells terms in OWL 2 functional syntax.
#pragma once

#include <span>
#include <string_view>

#include "elsat/ontology/output/printer.h"

namespace elsat {

class FunctionalWriter {
 public:
  // IRIs are abbreviated if `prefixes` is given.
  FunctionalWriter(const TermOrder& order, const Prefixes* prefixes, Page& page)
      : order_(order), terms_(order.terms()), prefixes_(prefixes), page_(page), text_(page.text) {}

  void Term(TermId term, TermId annotations = {});
  // These write whole lines.
  void Header(const Document& header);
  void Axiom(AnnotatedAxiom axiom);
  void Declaration(TermId entity);

 private:
  void Iri(std::string_view iri);
  void Literal(TermId lexical_form, TermId type);
  void List(std::span<const TermId> terms);
  void Compound(Kind kind, TermId annotations, std::span<const TermId> operands);

  const TermOrder& order_;
  const Terms& terms_;
  const Prefixes* prefixes_;
  Page& page_;
  std::string& text_;
};

}  // namespace elsat
