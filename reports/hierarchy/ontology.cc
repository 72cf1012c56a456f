// The hierarchy as an ontology of its own.

#include "elsat/reports/extract.h"
#include "elsat/reports/hierarchy/hierarchy.h"

namespace elsat {

Ontology AsOntology(const Hierarchy& hierarchy) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  Extract extract(hierarchy.ontology());
  const auto representative = [&](NodeId node) {
    return extract.Copy(taxonomy.representative(node));
  };
  const bool properties = hierarchy.choice().properties;
  std::vector<NodeId> nodes;
  for (size_t i = 0; i < taxonomy.classes().size(); ++i) {
    const TermId named = extract.Copy(taxonomy.classes()[i]);
    const NodeId node = taxonomy.nodes()[i];
    if (hierarchy.ShowsEquivalence(i))
      extract.State(properties ? Kind::kEquivalentObjectProperties : Kind::kEquivalentClasses,
                    {named, representative(node)});
    if (taxonomy.classes()[i] != taxonomy.representative(node)) continue;
    hierarchy.Parents(node, nodes);
    for (const NodeId parent : nodes) {
      if (parent != Taxonomy::kTop)
        extract.State(properties ? Kind::kSubObjectPropertyOf : Kind::kSubClassOf,
                      {named, representative(parent)});
    }
  }
  for (size_t i = 0; i < hierarchy.individuals().size(); ++i) {
    const TermId individual = extract.Copy(hierarchy.individuals()[i]);
    hierarchy.Types(i, nodes);
    for (const NodeId type : nodes) {
      if (type != Taxonomy::kTop)
        extract.State(Kind::kClassAssertion, {representative(type), individual});
    }
  }
  for (const Relation& relation : hierarchy.relations()) {
    const bool data = hierarchy.ontology().terms().kind(relation.object) == Kind::kLiteral;
    extract.State(data ? Kind::kDataPropertyAssertion : Kind::kObjectPropertyAssertion,
                  {extract.Copy(relation.property), extract.Copy(relation.subject),
                   extract.Copy(relation.object)});
  }
  return extract.Take();
}

}  // namespace elsat
