#include "elsat/reasoner/taxonomy/told.h"

#include <algorithm>
#include <vector>

#include "elsat/base/partition.h"

namespace elsat {
namespace {

bool Equates(Kind kind) {
  return kind == Kind::kEquivalentClasses || kind == Kind::kEquivalentObjectProperties;
}

}  // namespace

Told::Told(const Ontology& ontology, const Taxonomy& taxonomy) {
  const Terms& terms = ontology.terms();
  std::vector<NodeId> node_of(taxonomy.classes().back().index() + 1);
  for (size_t i = 0; i < taxonomy.classes().size(); ++i) {
    node_of[taxonomy.classes()[i].index()] = taxonomy.nodes()[i];
  }
  const auto node = [&](TermId term) {
    return term.index() < node_of.size() ? node_of[term.index()] : NodeId();
  };
  const auto for_each_conjunct = [&](TermId expression, auto visit) {
    if (node(expression)) return visit(node(expression));
    if (terms.kind(expression) != Kind::kObjectIntersectionOf) return;
    for (const TermId conjunct : terms.operands(expression)) {
      if (node(conjunct)) visit(node(conjunct));
    }
  };

  std::vector<std::pair<NodeId, NodeId>> edges;
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const TermId axiom = ontology.term(AxiomId(index));
    const Kind kind = terms.kind(axiom);
    const std::span<const TermId> operands = terms.operands(axiom);
    if (kind == Kind::kClassAssertion) {
      for_each_conjunct(operands[0], [&](NodeId type) { types_.emplace(operands[1], type); });
    }
    const bool includes = kind == Kind::kSubClassOf || kind == Kind::kSubObjectPropertyOf;
    if (!includes && !Equates(kind)) continue;
    // Equivalent classes share their node, so one of them will do.
    const auto candidates = includes ? operands.first(1) : operands;
    const auto sub = std::ranges::find_if(candidates, [&](TermId one) { return !!node(one); });
    if (sub == candidates.end()) continue;
    for (const TermId super : operands) {
      if (super == *sub) continue;
      for_each_conjunct(super, [&](NodeId above) { edges.emplace_back(above, node(*sub)); });
    }
  }
  // Two counting sorts leave each row ascending.
  const auto subs = Rows<NodeId>::Group(taxonomy.size(), [&](auto put) {
    for (const auto& [super, sub] : edges) put(super.index(), sub);
  });
  supers_ = Rows<NodeId>::Group(taxonomy.size(), [&](auto put) {
    for (size_t super = 0; super < subs.size(); ++super) {
      for (const NodeId sub : subs[super]) put(sub.index(), NodeId(super));
    }
  });
}

bool Told::Under(NodeId sub, NodeId super) const {
  return super == Taxonomy::kTop || std::ranges::binary_search(supers_[sub.index()], super);
}

std::vector<TermId> ToldEquivalents(const Ontology& ontology, const Taxonomy& taxonomy) {
  const Terms& terms = ontology.terms();
  const std::span<const TermId> classes = taxonomy.classes();
  Partition groups(classes.size());
  for (size_t index = 0; index < ontology.axiom_count(); ++index) {
    const TermId axiom = ontology.term(AxiomId(index));
    if (!Equates(terms.kind(axiom))) continue;
    size_t first = SIZE_MAX;
    for (const TermId member : terms.operands(axiom)) {
      if (terms.kind(member) != terms.kind(classes[0])) continue;
      const size_t position = std::ranges::lower_bound(classes, member) - classes.begin();
      if (first == SIZE_MAX) first = position;
      groups.Unite(first, position);
    }
  }
  std::vector<TermId> told(classes.size());
  for (size_t i = 0; i < classes.size(); ++i) told[i] = classes[groups.Find(i)];
  return told;
}

}  // namespace elsat
