#include "elsat/ontology/analysis/told_parents.h"

#include <utility>
#include <vector>

namespace elsat {
namespace {

// Signature::ClassOf, as a table.
class ClassNumbers {
 public:
  explicit ClassNumbers(const std::vector<TermId>& classes) : table_(classes.back().index() + 1) {
    for (size_t at = 0; at < classes.size(); ++at) table_[classes[at].index()] = ClassId(at);
  }

  ClassId operator()(TermId term) const {
    return term.index() < table_.size() ? table_[term.index()] : ClassId();
  }

 private:
  std::vector<ClassId> table_;
};

// Calls `visit` with the kind and the operands of each axiom that includes a class in something.
void ForEachInclusion(const Ontology& ontology, std::span<const AxiomId> axioms, auto visit) {
  const Terms& terms = ontology.terms();
  for (const AxiomId axiom : axioms) {
    const TermId term = ontology.term(axiom);
    const Kind kind = terms.kind(term);
    if (kind == Kind::kSubClassOf || kind == Kind::kEquivalentClasses) {
      visit(kind, terms.operands(term));
    }
  }
}

}  // namespace

Rows<ClassId> ToldParents(const Ontology& ontology, const Signature& signature,
                          std::span<const AxiomId> axioms) {
  const ClassNumbers named(signature.classes);
  std::vector<std::pair<ClassId, ClassId>> edges;
  ForEachInclusion(ontology, axioms, [&](Kind kind, std::span<const TermId> operands) {
    const ClassId first = named(operands[0]);
    for (const TermId operand : operands.subspan(1)) {
      if (!first || !named(operand)) continue;
      edges.emplace_back(first, named(operand));
      if (kind == Kind::kEquivalentClasses) edges.emplace_back(named(operand), first);
    }
  });
  return Rows<ClassId>::Group(signature.classes.size(), [&](auto put) {
    for (const auto& [sub, super] : edges) put(sub.index(), super);
  });
}

std::vector<ClassId> ClassesDepthFirst(const Ontology& ontology, const Signature& signature,
                                       std::span<const AxiomId> axioms) {
  const Terms& terms = ontology.terms();
  const size_t count = signature.classes.size();
  const ClassNumbers named(signature.classes);
  std::vector<ClassId> parents(count, kThingClass);
  ForEachInclusion(ontology, axioms, [&](Kind /*kind*/, std::span<const TermId> operands) {
    const ClassId sub = named(operands[0]);
    if (!sub) return;
    ClassId& parent = parents[sub.index()];
    TermId super = operands.back();
    if (parent == kThingClass && terms.kind(super) == Kind::kObjectIntersectionOf) {
      super = terms.operand(super, 0);
    }
    if (named(super)) parent = named(super);
  });
  const auto children = Rows<ClassId>::Group(count, [&](auto put) {
    for (size_t at = count; at-- > 1;) put(parents[at].index(), ClassId(at));
  });

  std::vector<ClassId> order;
  order.reserve(count);
  std::vector<bool> seen(count);
  std::vector<ClassId> todo;
  for (size_t root = 0; root < count; ++root) {  // owl:Thing reaches all but the cycles
    for (todo.emplace_back(root); !todo.empty();) {
      const ClassId next = todo.back();
      todo.pop_back();
      if (seen[next.index()]) continue;
      seen[next.index()] = true;
      order.push_back(next);
      for (const ClassId child : children[next.index()]) todo.push_back(child);
    }
  }
  return order;
}

}  // namespace elsat
