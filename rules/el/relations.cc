#include "elsat/rules/el/relations.h"

#include <algorithm>

#include "elsat/automata/rows.h"

namespace elsat::el {

std::vector<Relation> FindRelations(const LogicInput& input, Index& index, Translator& translator,
                                    Model& model) {
  index.composed_chains.WantAll();
  model.Saturate({});
  const Terms& terms = input.ontology.terms();
  const auto term_of = [&](ConceptId id) { return TermId(index.concepts.meaning(id).first); };
  Expressions& expressions = translator.expressions();
  std::vector<ConceptId> objects(expressions.data().literals().begin(),
                                 expressions.data().literals().end());
  for (const TermId named : input.signature.individuals)
    objects.push_back(expressions.Awaited(named));

  std::vector<Relation> relations;
  const auto add = [&](const Context::Predecessors& links, ConceptId object) {
    for (const RoleId role : index.roles.Supers(links.role)) {
      const TermId property = index.roles.term(role);
      if (!property || property <= kBottomDataProperty || !IsEntity(terms.kind(property))) continue;
      for (const ConceptId source : links.sources) {
        if (IndividualOf(input.signature, source))
          relations.push_back({term_of(source), property, term_of(object)});
      }
    }
  };
  for (const ConceptId object : objects) {
    input.cancellation.ThrowIfCancelled();
    for (const ConceptId target : model.Holders(object)) {
      for (const Context::Predecessors& links : model.LinksTo(target)) add(links, object);
    }
  }
  SortUnique(relations);

  for (const AxiomId axiom : input.axioms) {
    const TermId term = input.ontology.term(axiom);
    const Kind kind = terms.kind(term);
    if (kind != Kind::kObjectPropertyAssertion && kind != Kind::kDataPropertyAssertion) continue;
    const Relation stated{terms.operand(term, 1), terms.operand(term, 0),
                          term_of(expressions.Awaited(terms.operand(term, 2)))};
    const auto found = std::ranges::lower_bound(relations, stated);
    if (found != relations.end() && *found == stated) found->asserted = true;
  }
  return relations;
}

}  // namespace elsat::el
