#include "elsat/ontology/analysis/signature.h"

#include <algorithm>

#include "elsat/base/reachable.h"

namespace elsat {

namespace {

void AddName(TermId term, Kind kind, Signature& signature) {
  if (kind == Kind::kClass) signature.classes.push_back(term);
  if (kind == Kind::kNamedIndividual) signature.individuals.push_back(term);
  if (kind == Kind::kObjectProperty && term > kBottomObjectProperty) {
    signature.object_properties.push_back(term);
  }
}

}  // namespace

Signature::Signature(const Ontology& ontology) {
  const Terms& terms = ontology.terms();
  std::vector<uint8_t> used(terms.size());
  used[kThing.index()] = used[kNothing.index()] = 1;
  // A term comes after its operands, so one pass downwards finds all that the axioms reach.
  for (size_t index = terms.size(); index-- > 0;) {
    const TermId term(index);
    const Kind kind = terms.kind(term);
    const bool stated =
        (IsLogicalAxiom(kind) || kind == Kind::kDeclaration) && ontology.FindAxiom(term);
    if (!stated && used[index] == 0) continue;
    for (const TermId operand : terms.operands(term)) used[operand.index()] = 1;
    AddName(term, kind, *this);
  }
  for (auto* const list : {&classes, &individuals, &object_properties}) std::ranges::reverse(*list);
}

Signature::Signature(const Ontology& ontology, std::span<const AxiomId> axioms,
                     std::span<const TermId> more) {
  const Terms& terms = ontology.terms();
  std::vector<TermId> wholes = {kThing, kNothing};
  wholes.insert(wholes.end(), more.begin(), more.end());
  for (const AxiomId axiom : axioms) wholes.push_back(ontology.term(axiom));
  for (const TermId part : Reachable(wholes, [&](TermId whole) { return terms.operands(whole); })) {
    AddName(part, terms.kind(part), *this);
  }
  for (auto* const list : {&classes, &individuals, &object_properties}) std::ranges::sort(*list);
}

ClassId Signature::ClassOf(TermId term) const {
  const auto found = std::ranges::lower_bound(classes, term);
  return found != classes.end() && *found == term ? ClassId(found - classes.begin()) : ClassId();
}

std::vector<AxiomId> LogicalAxioms(const Ontology& ontology) {
  std::vector<AxiomId> axioms;
  for (size_t at = 0; at < ontology.axiom_count(); ++at) {
    if (IsLogicalAxiom(ontology.terms().kind(ontology.term(AxiomId(at))))) axioms.emplace_back(at);
  }
  return axioms;
}

}  // namespace elsat
