#include "elsat/rules/calculi/el/relations.h"

#include "elsat/rules/interface/tabled_logic.h"

namespace elsat::el {

std::vector<Relation> FindRelations(const LogicInput& input, Index& index, Translator& translator,
                                    const NamedConcepts& names, Model& model) {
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
      const TermId property = index.roles.PropertyOf(role);
      if (!property || property <= kBottomDataProperty || !IsEntity(terms.kind(property))) continue;
      for (const ConceptId source : links.sources) {
        if (names.IndividualAt(source))
          relations.push_back({term_of(source), property, term_of(object)});
      }
    }
  };
  for (const ConceptId object : objects) {
    input.cancellation.ThrowIfCancelled();
    for (const ConceptId target : model.HoldersOf(object)) {
      for (const Context::Predecessors& links : model.LinksTo(target)) add(links, object);
    }
  }
  MarkAsserted(relations, input,
               [&](TermId object) { return term_of(expressions.Awaited(object)); });
  return relations;
}

}  // namespace elsat::el
