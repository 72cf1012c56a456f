#include "elsat/ontology/analysis/told_parents.h"

#include <utility>
#include <vector>

namespace elsat {

Rows<ClassId> ToldParents(const Ontology& ontology, const Signature& signature,
                          std::span<const AxiomId> axioms) {
  const Terms& terms = ontology.terms();
  const std::vector<TermId>& classes = signature.classes;
  std::vector<ClassId> class_of(classes.back().index() + 1);
  for (size_t at = 0; at < classes.size(); ++at) class_of[classes[at].index()] = ClassId(at);
  const auto named = [&](TermId term) {
    return term.index() < class_of.size() ? class_of[term.index()] : ClassId();
  };
  std::vector<std::pair<ClassId, ClassId>> edges;
  for (const AxiomId axiom : axioms) {
    const TermId term = ontology.term(axiom);
    const Kind kind = terms.kind(term);
    if (kind != Kind::kSubClassOf && kind != Kind::kEquivalentClasses) continue;
    const std::span<const TermId> operands = terms.operands(term);
    const ClassId first = named(operands[0]);
    for (const TermId operand : operands.subspan(1)) {
      if (!first || !named(operand)) continue;
      edges.emplace_back(first, named(operand));
      if (kind == Kind::kEquivalentClasses) edges.emplace_back(named(operand), first);
    }
  }
  return Rows<ClassId>::Group(classes.size(), [&](auto put) {
    for (const auto& [sub, super] : edges) put(sub.index(), super);
  });
}

}  // namespace elsat
