#include "elsat/reasoner/release/extract.h"

#include <algorithm>

#include "elsat/base/reachable.h"

namespace elsat {

void KeepModule(const Ontology& ontology, std::span<const TermId> seeds, Modules::Method method,
                const Cancellation& cancellation, Draft& draft) {
  using enum Kind;
  const Terms& terms = ontology.terms();
  const auto is_identity = [](Kind kind) {
    return kind == kSameIndividual || kind == kDifferentIndividuals;
  };
  std::vector<AxiomId> axioms = LogicalAxioms(ontology);
  std::erase_if(axioms, [&](AxiomId id) { return is_identity(terms.kind(ontology.term(id))); });
  std::vector<TermId> wholes(seeds.begin(), seeds.end());
  for (const AxiomId axiom : Modules::Extract(ontology, axioms, seeds, method, cancellation)) {
    wholes.push_back(ontology.term(axiom));
  }
  std::vector<bool> inside(terms.size());
  for (const TermId part : Reachable(wholes, [&](TermId whole) { return terms.operands(whole); })) {
    inside[part.index()] = true;
    const TermId iri = IsEntity(terms.kind(part)) ? terms.FindPun(kIri, part) : TermId();
    if (iri) inside[iri.index()] = true;
  }
  const auto is_inside = [&](TermId term) -> bool { return inside[term.index()]; };
  std::erase_if(draft, [&](AnnotatedAxiom one) {
    const Kind kind = terms.kind(one.axiom);
    const std::span<const TermId> operands = terms.operands(one.axiom);
    if (kind == kDeclaration || is_identity(kind)) return std::ranges::none_of(operands, is_inside);
    return !is_inside(kind == kAnnotationAssertion ? operands[1] : one.axiom);
  });
}

}  // namespace elsat
