// For a class X that no axiom mentions, r ⊑ s follows exactly if ∃r.X ⊑ ∃s.X does. No class can
// stand for a data value, so for data properties that test only finds the pairs worth deciding.
#include "elsat/reasoner/taxonomy/properties.h"

#include <algorithm>

#include "elsat/reasoner/release/workbench.h"

namespace elsat {
namespace {

constexpr size_t kTopPosition = 0;
constexpr size_t kBottomPosition = 1;

// Positions in the list of properties.
struct PropertyPair {
  size_t sub;
  size_t super;
};

TermId HaversOf(TermId property, Workbench& bench) {
  if (property == kTopDataProperty) return kThing;
  if (property == kBottomDataProperty) return kNothing;
  Terms& terms = bench.ontology().terms();
  const TermId copy = bench.Copy(property);
  if (terms.kind(copy) == Kind::kDataProperty) {
    return terms.Make(Kind::kDataSomeValuesFrom, {copy, kRdfsLiteral});
  }
  const TermId x = terms.Leaf(Kind::kClass, "urn:elsat:bench:filler");
  return terms.Make(Kind::kObjectSomeValuesFrom, {copy, x});
}

std::vector<PropertyPair> PairsByHavers(Reasoner& reasoner, std::span<const TermId> properties) {
  Workbench bench(reasoner);
  std::vector<TermId> names;  // ascending
  for (const TermId property : properties) {
    names.push_back(bench.NewClass(Kind::kEquivalentClasses, HaversOf(property, bench)));
  }
  Reasoner& side = bench.reasoner();
  if (!side.IsConsistent()) return {{kTopPosition, kBottomPosition}};
  std::vector<PropertyPair> pairs;
  const auto supers = side.logic().ClassesOver(names);
  for (size_t at = 0; at < supers.size(); ++at) {
    for (const ClassId above : supers[at]) {
      const auto found = std::ranges::equal_range(names, side.signature().classes[above.index()]);
      if (above == kNothingClass) pairs.push_back({at, kBottomPosition});
      if (!found.empty()) pairs.push_back({at, static_cast<size_t>(found.begin() - names.begin())});
    }
  }
  return pairs;
}

void KeepDataInclusions(std::vector<PropertyPair>& pairs, Reasoner& reasoner,
                        std::span<const TermId> properties) {
  const auto is_open = [](PropertyPair pair) {
    return pair.sub != pair.super && pair.sub != kBottomPosition && pair.super > kBottomPosition;
  };
  std::vector<TermId> axioms;
  for (const PropertyPair pair : pairs) {
    if (!is_open(pair)) continue;
    axioms.push_back(reasoner.ontology().terms().Make(
        Kind::kSubDataPropertyOf, {properties[pair.sub], properties[pair.super]}));
  }
  const std::vector<Verdict> verdicts = reasoner.Decide(axioms);
  auto verdict = verdicts.begin();
  for (const PropertyPair pair : std::exchange(pairs, {})) {
    if (!is_open(pair) || (verdict++)->entailed.value_or(false)) pairs.push_back(pair);
  }
}

}  // namespace

// What is found becomes an ontology of told inclusions, which is classified like any other.
Taxonomy ShapeOfProperties(Reasoner& reasoner, std::span<const TermId> properties) {
  std::vector<PropertyPair> pairs = PairsByHavers(reasoner, properties);
  if (properties[kTopPosition] == kTopDataProperty) KeepDataInclusions(pairs, reasoner, properties);

  Ontology told;
  const Place place{told.AddDocument("")};
  std::vector<TermId> classes = {kThing, kNothing};
  while (classes.size() < properties.size()) {
    pairs.push_back({classes.size(), kTopPosition});
    classes.push_back(told.terms().Leaf(Kind::kClass, std::to_string(classes.size())));
  }
  for (const auto [sub, super] : pairs) {
    told.AddAxiom(told.terms().Make(Kind::kSubClassOf, {classes[sub], classes[super]}), place);
  }
  return Reasoner(told, {.threads = 1, .cancellation = reasoner.options().cancellation}).Classify();
}

Taxonomy ClassifyProperties(Reasoner& reasoner) {
  std::vector<TermId> properties = {kTopObjectProperty, kBottomObjectProperty};
  std::ranges::copy(reasoner.signature().object_properties, std::back_inserter(properties));
  const Taxonomy shape = ShapeOfProperties(reasoner, properties);
  Rows<NodeId> parents;
  for (size_t node = 0; node < shape.size(); ++node) parents.Add(shape.parents(NodeId(node)));
  return {reasoner.ontology().terms(),
          std::move(properties),
          {shape.nodes().begin(), shape.nodes().end()},
          std::move(parents)};
}

}  // namespace elsat
