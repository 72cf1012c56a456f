// For a class X that no axiom mentions, r ⊑ s follows exactly if ∃r.X ⊑ ∃s.X does.
#include "elsat/reasoner/taxonomy/properties.h"

#include <algorithm>

#include "elsat/reasoner/release/workbench.h"

namespace elsat {

Taxonomy ClassifyProperties(Reasoner& reasoner) {
  std::vector<TermId> properties = {kTopObjectProperty, kBottomObjectProperty};
  std::ranges::copy(reasoner.signature().object_properties, std::back_inserter(properties));
  Workbench bench(reasoner);
  Terms& terms = bench.ontology().terms();
  const TermId x = terms.Leaf(Kind::kClass, "urn:elsat:bench:filler");
  std::vector<TermId> names;  // ascending
  for (const TermId property : properties) {
    const TermId some = terms.Make(Kind::kObjectSomeValuesFrom, {bench.Copy(property), x});
    names.push_back(bench.NewClass(Kind::kEquivalentClasses, some));
  }

  // What is found becomes an ontology of told inclusions, which is classified like any other.
  Ontology told;
  const Place place{told.AddDocument("")};
  std::vector<TermId> classes = {kThing, kNothing};
  while (classes.size() < names.size()) {
    classes.push_back(told.terms().Leaf(Kind::kClass, std::to_string(classes.size())));
  }
  const auto state = [&](TermId sub, TermId super) {
    told.AddAxiom(told.terms().Make(Kind::kSubClassOf, {sub, super}), place);
  };
  Reasoner& side = bench.reasoner();
  if (!side.IsConsistent()) state(kThing, kNothing);
  const auto supers =
      side.IsConsistent() ? side.logic().ClassesOver(names) : std::vector<std::vector<ClassId>>();
  for (size_t at = 0; at < names.size(); ++at) state(classes[at], kThing);
  for (size_t at = 0; at < supers.size(); ++at) {
    for (const ClassId above : supers[at]) {
      const auto found = std::ranges::equal_range(names, side.signature().classes[above.index()]);
      if (above == kNothingClass) state(classes[at], kNothing);
      if (!found.empty()) state(classes[at], classes[found.begin() - names.begin()]);
    }
  }
  Reasoner closure(told, {.threads = 1, .cancellation = reasoner.options().cancellation});
  const Taxonomy& shape = closure.Classify();
  Rows<NodeId> parents;
  for (size_t node = 0; node < shape.size(); ++node) parents.Add(shape.parents(NodeId(node)));
  return {reasoner.ontology().terms(),
          std::move(properties),
          {shape.nodes().begin(), shape.nodes().end()},
          std::move(parents)};
}

}  // namespace elsat
