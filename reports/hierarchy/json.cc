// The hierarchy as one JSON object.

#include <algorithm>
#include <string>
#include <utility>

#include "elsat/reports/hierarchy/hierarchy.h"
#include "elsat/reports/wording.h"

namespace elsat {
namespace {

std::string Edges(const Hierarchy& hierarchy, std::span<const NodeId> targets, auto asserted) {
  const Terms& terms = hierarchy.ontology().terms();
  return JsonArray(targets, [&](NodeId node) {
    return R"({"iri":)" + JsonString(terms.text(hierarchy.taxonomy().representative(node))) +
           R"(,"inferred":)" + JsonBool(!asserted(node)) + '}';
  });
}

std::string Class(const Hierarchy& hierarchy, NodeId node) {
  const std::span<const TermId> members = hierarchy.taxonomy().members(node);
  std::vector<NodeId> parents;
  hierarchy.Parents(node, parents);
  return '{' + JsonEntity(hierarchy.ontology(), members[0]) + R"(,"equivalents":)" +
         JsonEntities(hierarchy.ontology(), members.subspan(1)) + R"(,"parents":)" +
         Edges(hierarchy, parents,
               [&](NodeId parent) { return hierarchy.told().Under(node, parent); }) +
         '}';
}

std::string Individual(const Hierarchy& hierarchy, size_t position) {
  const Terms& terms = hierarchy.ontology().terms();
  const TermId individual = hierarchy.individuals()[position];
  std::vector<NodeId> types;
  hierarchy.Types(position, types);
  const std::string start = '{' + JsonEntity(hierarchy.ontology(), individual) + R"(,"types":)" +
                            Edges(hierarchy, types, [&](NodeId type) {
                              return hierarchy.told().InstanceOf(individual, type);
                            });
  if (!hierarchy.choice().relations) return start + '}';
  const auto own =
      std::ranges::equal_range(hierarchy.relations(), individual, {}, &Relation::subject);
  return start + R"(,"relations":)" +
         JsonArray(
             own,
             [&](const Relation& relation) {
               const bool literal = terms.kind(relation.object) == Kind::kLiteral;
               return R"({"property":)" + JsonString(terms.text(relation.property)) +
                      (literal ? R"(,"literal":)" + JsonString(ToFunctional(terms, relation.object))
                               : R"(,"iri":)" + JsonString(terms.text(relation.object))) +
                      R"(,"inferred":)" + JsonBool(!relation.asserted) + '}';
             }) +
         '}';
}

}  // namespace

void WriteJson(const Hierarchy& hierarchy, bool covered, TextSink sink) {
  const Taxonomy& taxonomy = hierarchy.taxonomy();
  sink(std::string(R"({"consistent":)") + JsonBool(taxonomy.consistent()) + R"(,"covered":)" +
       JsonBool(covered) +
       (hierarchy.choice().properties ? R"(,"properties":[)" : R"(,"classes":[)"));
  const char* separator = "";
  for (size_t node = 0; node < taxonomy.size() && taxonomy.consistent(); ++node) {
    if (NodeId(node) == Taxonomy::kBottom) continue;
    sink(std::exchange(separator, ",") + Class(hierarchy, NodeId(node)));
  }
  sink(R"(],"unsatisfiable":)" + JsonEntities(hierarchy.ontology(), taxonomy.unsatisfiable()));
  if (const auto& open = hierarchy.choice().open) {
    sink(R"(,"open":)" + JsonEntities(hierarchy.ontology(), *open));
  }
  if (hierarchy.choice().individuals) {
    sink(R"(,"individuals":[)");
    for (size_t i = 0; i < hierarchy.individuals().size(); ++i) {
      sink((i == 0 ? "" : ",") + Individual(hierarchy, i));
    }
    sink("]");
  }
  sink("}\n");
}

}  // namespace elsat
