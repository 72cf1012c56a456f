// The hierarchy as an ontology of its own.

#include <utility>

#include "elsat/tools/reports/hierarchy.h"

namespace elsat {
namespace {

class Builder {
 public:
  explicit Builder(const Ontology& source) : source_(source), file_(result_.AddDocument("")) {
    for (const Document& document : source.documents()) {
      std::vector<Document::Prefix>& prefixes = result_.document(file_).prefixes;
      prefixes.insert(prefixes.end(), document.prefixes.begin(), document.prefixes.end());
    }
  }

  // Copies an entity or a literal. An entity is declared and labelled when it is first used.
  TermId Copy(TermId term) {
    const Terms& from = source_.terms();
    Terms& to = result_.terms();
    const Kind kind = from.kind(term);
    if (kind == Kind::kLiteral) {
      const TermId type = from.operand(term, 1);
      return to.Make(kind, {to.Leaf(Kind::kText, from.text(from.operand(term, 0))),
                            to.Leaf(from.kind(type), from.text(type))});
    }
    if (const TermId known = to.FindLeaf(kind, from.text(term))) return known;
    const TermId entity = to.Leaf(kind, from.text(term));
    State(Kind::kDeclaration, {entity});
    if (const TermId label = source_.LabelLiteral(term)) {
      State(Kind::kAnnotationAssertion, {kRdfsLabel, to.Pun(Kind::kIri, entity), Copy(label)});
    }
    return entity;
  }

  void State(Kind kind, std::initializer_list<TermId> operands) {
    result_.AddAxiom(result_.terms().Make(kind, operands), {file_});
  }

  Ontology Take() { return std::move(result_); }

 private:
  const Ontology& source_;
  Ontology result_;
  FileId file_;
};

}  // namespace

Ontology AsOntology(const Hierarchy& hierarchy) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  Builder builder(hierarchy.ontology());
  const auto representative = [&](NodeId node) {
    return builder.Copy(taxonomy.representative(node));
  };
  std::vector<NodeId> nodes;
  for (size_t i = 0; i < taxonomy.classes().size(); ++i) {
    const TermId named = builder.Copy(taxonomy.classes()[i]);
    const NodeId node = taxonomy.nodes()[i];
    if (hierarchy.ShowsEquivalence(i))
      builder.State(Kind::kEquivalentClasses, {named, representative(node)});
    if (taxonomy.classes()[i] != taxonomy.representative(node)) continue;
    hierarchy.Parents(node, nodes);
    for (const NodeId parent : nodes) {
      if (parent != Taxonomy::kTop)
        builder.State(Kind::kSubClassOf, {named, representative(parent)});
    }
  }
  for (size_t i = 0; i < hierarchy.individuals().size(); ++i) {
    const TermId individual = builder.Copy(hierarchy.individuals()[i]);
    hierarchy.Types(i, nodes);
    for (const NodeId type : nodes) {
      if (type != Taxonomy::kTop)
        builder.State(Kind::kClassAssertion, {representative(type), individual});
    }
  }
  for (const Relation& relation : hierarchy.relations()) {
    const bool data = hierarchy.ontology().terms().kind(relation.object) == Kind::kLiteral;
    builder.State(data ? Kind::kDataPropertyAssertion : Kind::kObjectPropertyAssertion,
                  {builder.Copy(relation.property), builder.Copy(relation.subject),
                   builder.Copy(relation.object)});
  }
  return builder.Take();
}

}  // namespace elsat
