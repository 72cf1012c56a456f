#include "elsat/reports/hierarchy/hierarchy.h"

#include <algorithm>

#include "elsat/reasoner/taxonomy/properties.h"
#include "elsat/reports/extract.h"
#include "elsat/reports/wording.h"

namespace elsat {

Hierarchy::Hierarchy(Reasoner& reasoner, const Names& names, const Choice& choice)
    : ontology_(reasoner.ontology()),
      names_(names),
      properties_(choice.properties ? std::optional(ClassifyProperties(reasoner)) : std::nullopt),
      taxonomy_(properties_ ? *properties_ : reasoner.Classify()),
      choice_(choice) {
  if (!taxonomy_.consistent()) return;
  if (choice.individuals) {
    realization_ = &reasoner.Realize();
    individuals_ = realization_->individuals;
  }
  if (choice.relations) relations_ = reasoner.Relations();
  if (!choice.only_inferred) return;
  told_equivalents_ = ToldEquivalents(ontology_, taxonomy_);
  std::erase_if(relations_, [](const Relation& relation) { return relation.asserted; });
}

const Told& Hierarchy::told() const {
  std::call_once(told_once_, [&] { told_.emplace(ontology_, taxonomy_); });
  return *told_;
}

void Hierarchy::Parents(NodeId node, std::vector<NodeId>& out) const {
  out.assign(taxonomy_.parents(node).begin(), taxonomy_.parents(node).end());
  if (choice_.indirect) out = taxonomy_.Upwards(out);
  if (choice_.only_inferred)
    std::erase_if(out, [&](NodeId super) { return told().Under(node, super); });
}

void Hierarchy::Types(size_t individual, std::vector<NodeId>& out) const {
  out.assign(realization_->types[individual].begin(), realization_->types[individual].end());
  if (choice_.indirect) out = taxonomy_.Upwards(out);
  if (!choice_.only_inferred) return;
  std::erase_if(out,
                [&](NodeId type) { return told().InstanceOf(individuals_[individual], type); });
}

bool Hierarchy::ShowsEquivalence(size_t position) const {
  const std::span<const TermId> classes = taxonomy_.classes();
  const TermId representative = taxonomy_.representative(taxonomy_.nodes()[position]);
  if (!taxonomy_.consistent()) return position == 0;
  if (!choice_.only_inferred) return classes[position] != representative;
  const size_t other = std::ranges::lower_bound(classes, representative) - classes.begin();
  return told_equivalents_[position] != told_equivalents_[other];
}

size_t Hierarchy::CountInferredEdges() const {
  const Told& asserted = told();
  size_t count = 0;
  for (size_t index = 0; index < taxonomy_.size(); ++index) {
    const NodeId node(index);
    for (const NodeId parent : taxonomy_.parents(node))
      count += asserted.Under(node, parent) ? 0 : 1;
  }
  return count;
}

void WriteHierarchy(const Hierarchy& hierarchy, Style style, const Workers& workers,
                    TextSink sink) {
  switch (style.format) {
    case Format::kText:
      if (style.terminal && !hierarchy.choice().properties && IsTooLongToRead(hierarchy))
        return WriteOverview(hierarchy, sink);
      return WriteTree(hierarchy, style.colour, sink);
    case Format::kTsv:
      return WriteTsv(hierarchy, workers, sink);
    case Format::kJson:
      return WriteJson(hierarchy, style.covered, sink);
    case Format::kDot:
      return WriteDot(hierarchy, sink);
    default:
      return WriteAs(style.format, AsOntology(hierarchy), sink);
  }
}

std::string Summary(const Hierarchy& hierarchy) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  const std::string classes = hierarchy.choice().properties
                                  ? Count(taxonomy.classes().size() - 2, "property", "properties")
                                  : Count(taxonomy.classes().size() - 2, "class", "classes");
  if (!taxonomy.consistent()) return classes + ", inconsistent";
  return classes + ", " + Count(hierarchy.CountInferredEdges(), "inferred edge") + ", " +
         Grouped(taxonomy.unsatisfiable().size()) + " unsatisfiable";
}

}  // namespace elsat
