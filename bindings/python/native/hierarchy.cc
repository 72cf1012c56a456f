// The tasks of a Session that list entities, or edges between them.

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "elsat/reasoner/release/relation_graph.h"
#include "elsat/reports/wording.h"
#include "session.h"

namespace elsat::python {
namespace {

class EntityTable {
 public:
  explicit EntityTable(const KnowledgeBase& base) : base_(base), terms_(base.ontology().terms()) {}

  // A literal has its lexical form in the place of an IRI.
  uint32_t PositionOf(TermId term) {
    const auto [entry, is_new] = positions_.try_emplace(term, positions_.size());
    if (!is_new) return entry->second;
    const bool named = IsLeaf(terms_.kind(term));
    table_.texts.emplace_back(terms_.text(named ? term : terms_.operand(term, 0)));
    table_.texts.emplace_back(base_.ontology().Label(term));
    table_.texts.push_back(named ? base_.names().ShortId(term) : "");
    return entry->second;
  }

  void AddRow(TermId subject, TermId predicate, TermId object) {
    for (const TermId cell : {subject, predicate, object}) table_.cells.push_back(PositionOf(cell));
    ++table_.rows;
  }

  Table Take() { return std::move(table_); }

 private:
  const KnowledgeBase& base_;
  const Terms& terms_;
  absl::flat_hash_map<TermId, uint32_t> positions_;
  Table table_;
};

std::vector<TermId> ByIri(const KnowledgeBase& base, std::span<const TermId> entities) {
  std::vector<TermId> sorted(entities.begin(), entities.end());
  std::ranges::sort(sorted, {}, [&](TermId one) { return base.ontology().terms().text(one); });
  return sorted;
}

Table ListOf(const KnowledgeBase& base, std::span<const TermId> entities) {
  EntityTable table(base);
  for (const TermId entity : ByIri(base, entities)) table.PositionOf(entity);
  return table.Take();
}

std::vector<TermId> MembersOf(const Taxonomy& taxonomy, std::span<const NodeId> nodes) {
  std::vector<TermId> members;
  for (const NodeId node : nodes) {
    std::ranges::copy(taxonomy.members(node), std::back_inserter(members));
  }
  return members;
}

// The taxonomy has no edges from the bottom node.
std::vector<NodeId> Leaves(const Taxonomy& taxonomy) {
  std::vector<NodeId> leaves;
  for (size_t index = 0; index < taxonomy.size(); ++index) {
    const NodeId node(index);
    if (node != Taxonomy::kBottom && taxonomy.children(node).empty()) leaves.push_back(node);
  }
  return leaves;
}

std::vector<TermId> ClassesFrom(const Taxonomy& taxonomy, std::span<const NodeId> parents,
                                bool direct) {
  return direct ? MembersOf(taxonomy, parents) : MembersOf(taxonomy, taxonomy.Upwards(parents));
}

}  // namespace

const Taxonomy& Session::ConsistentTaxonomy() {
  Require(base_.logic().abilities.classes, "classes");
  const Taxonomy& taxonomy = Ask().Classify();
  if (!taxonomy.consistent()) throw Inconsistent();
  return taxonomy;
}

void Session::Classify() {
  Require(base_.logic().abilities.classes, "classes");
  Ask().Classify();
  WarnIfInconsistent();
}

Table Session::Classes() {
  Require(base_.logic().abilities.classes, "classes");
  return ListOf(base_, std::span(base_.reasoner().signature().classes).subspan(2));
}

Table Session::Unsatisfiable() { return ListOf(base_, ConsistentTaxonomy().unsatisfiable()); }

Table Session::Superclasses(const std::string& expression, bool direct) {
  const TermId term = Expression(expression);
  const Taxonomy& taxonomy = ConsistentTaxonomy();
  const Placement place = base_.reasoner().PlaceOf(term);
  const bool is_empty = place.equivalent == Taxonomy::kBottom;
  return ListOf(base_, ClassesFrom(taxonomy, is_empty ? Leaves(taxonomy) : place.parents, direct));
}

Table Session::Subclasses(const std::string& expression, bool direct) {
  const TermId term = Expression(expression);
  const Taxonomy& taxonomy = ConsistentTaxonomy();
  const std::vector<NodeId> children = base_.reasoner().PlaceOf(term).children;
  return ListOf(base_, MembersOf(taxonomy, direct ? children : taxonomy.Downwards(children)));
}

Table Session::Equivalents(const std::string& expression) {
  const TermId term = Expression(expression);
  const Taxonomy& taxonomy = ConsistentTaxonomy();
  const NodeId node = base_.reasoner().PlaceOf(term).equivalent;
  std::vector<TermId> members = MembersOf(taxonomy, {&node, node ? 1U : 0U});
  std::erase(members, term);
  return ListOf(base_, members);
}

Table Session::Instances(const std::string& expression, bool direct) {
  const TermId term = Expression(expression);
  ConsistentTaxonomy();
  const Placement place = base_.reasoner().Query(term);
  return ListOf(base_, direct ? place.direct_instances : place.instances);
}

Table Session::Types(const std::string& individual, bool direct) {
  const Taxonomy& taxonomy = ConsistentTaxonomy();
  const TermId term = base_.names().Resolve(individual, {Kind::kNamedIndividual});
  const auto& [individuals, types] = base_.reasoner().Realize();
  const auto found = std::ranges::lower_bound(individuals, term);
  if (found == individuals.end() || *found != term) {
    throw Error("no axiom of the ontology has the individual \"" + individual + '"');
  }
  return ListOf(base_, ClassesFrom(taxonomy, types[found - individuals.begin()], direct));
}

Table Session::Hierarchy(bool direct) {
  const Taxonomy& taxonomy = ConsistentTaxonomy();
  Terms& terms = base_.ontology().terms();
  const TermId under = terms.Leaf(Kind::kIri, std::string(kRdfs) + "subClassOf");
  const TermId same = terms.Leaf(Kind::kIri, std::string(kOwl) + "equivalentClass");
  EntityTable table(base_);
  for (const TermId named : ByIri(base_, taxonomy.classes())) {
    base_.reasoner().options().cancellation.ThrowIfCancelled();
    const NodeId node = taxonomy.NodeOf(named);
    if (node == Taxonomy::kBottom) {
      if (named != kNothing) table.AddRow(named, same, kNothing);
      continue;
    }
    for (const TermId other : ByIri(base_, taxonomy.members(node))) {
      if (other != named) table.AddRow(named, same, other);
    }
    for (const TermId super : ByIri(base_, ClassesFrom(taxonomy, taxonomy.parents(node), direct))) {
      table.AddRow(named, under, super);
    }
  }
  return table.Take();
}

Table Session::Relations(const Texts& properties, bool direct) {
  ConsistentTaxonomy();
  Reasoner& reasoner = base_.reasoner();
  const std::vector<TermId> chosen = properties.empty()
                                         ? reasoner.signature().object_properties
                                         : ObjectPropertiesCalled(properties, base_.names());
  const RelationGraph graph(reasoner, chosen);
  const Taxonomy& taxonomy = graph.taxonomy();
  if (const size_t empty = taxonomy.unsatisfiable().size(); empty > 0) {
    warn_({{},
           Count(empty, "unsatisfiable class is", "unsatisfiable classes are") +
               " left out; diagnose() tells why"});
  }
  EntityTable table(base_);
  for (const TermId named : ByIri(base_, taxonomy.classes().subspan(2))) {
    reasoner.options().cancellation.ThrowIfCancelled();
    const NodeId node = taxonomy.NodeOf(named);
    for (size_t at = 0; at < chosen.size(); ++at) {
      for (const TermId filler : MembersOf(
               taxonomy, direct ? graph.DirectFillers(node, at) : graph.AllFillers(node, at))) {
        if (filler != kThing) table.AddRow(named, chosen[at], filler);
      }
    }
  }
  return table.Take();
}

Table Session::PropertyAssertions() {
  Require(base_.logic().abilities.relations, "property assertions");
  if (!Ask().IsConsistent()) throw Inconsistent();
  EntityTable table(base_);
  for (const Relation& one : base_.reasoner().Relations()) {
    table.AddRow(one.subject, one.property, one.object);
  }
  return table.Take();
}

}  // namespace elsat::python
