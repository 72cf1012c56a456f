#include "elsat/reasoner/release/relation_graph.h"

#include <algorithm>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/reasoner/release/workbench.h"
#include "elsat/reasoner/taxonomy/properties.h"

namespace elsat {

// Naming each "P some D" would take millions of names. But if no class is under "P some D", none is
// under a narrower one. So the classes with many subclasses are tried first, and rule out the rest.
RelationGraph::RelationGraph(Reasoner& reasoner, std::vector<TermId> properties)
    : taxonomy_(reasoner.Classify()), properties_(std::move(properties)) {
  std::vector<size_t> sizes(taxonomy_.size());
  for (size_t at = 0; at < taxonomy_.size(); ++at) {
    const NodeId node(at);
    ancestors_.Add(taxonomy_.Upwards({&node, 1}));
    for (const NodeId above : ancestors_[at]) ++sizes[above.index()];
  }
  sizes[Taxonomy::kBottom.index()] = 0;
  std::vector<std::vector<bool>> ruled_out(properties_.size(), std::vector<bool>(sizes.size()));
  constexpr size_t kWorthARound = 100'000;
  for (const size_t least : {256, 16, 1}) {
    if (least > 1 && properties_.size() * sizes.size() < kWorthARound) continue;
    std::vector<Restriction> candidates;
    for (uint32_t property = 0; property < properties_.size(); ++property) {
      for (size_t at = 0; at < sizes.size(); ++at) {
        if (sizes[at] >= least && !ruled_out[property][at])
          candidates.push_back({property, NodeId(at)});
      }
    }
    const std::vector<bool> used = Test(reasoner, candidates);
    std::vector<std::vector<NodeId>> unused(properties_.size());
    for (size_t at = 0; at < used.size() && least > 1; ++at) {
      if (!used[at]) unused[candidates[at].property].push_back(candidates[at].filler);
    }
    for (size_t property = 0; property < properties_.size(); ++property) {
      for (const NodeId below : taxonomy_.Downwards(unused[property]))
        ruled_out[property][below.index()] = true;
    }
  }
  RelateProperties(reasoner);
}

// Finds the narrowest candidates over each class, and returns which are over any.
std::vector<bool> RelationGraph::Test(Reasoner& reasoner, std::span<const Restriction> candidates) {
  Workbench bench(reasoner);
  std::vector<TermId> names;
  for (const auto [property, filler] : candidates) {
    const TermId some = bench.ontology().terms().Make(
        Kind::kObjectSomeValuesFrom,
        {bench.Copy(properties_[property]), bench.Copy(taxonomy_.representative(filler))});
    names.push_back(bench.NewClass(Kind::kSubClassOf, some));
  }
  Reasoner& side = bench.reasoner();
  const Signature& signature = side.signature();
  // The names were made last and in order, so they are the last classes.
  const size_t first_name = signature.classes.size() - names.size();
  ELSAT_CHECK(std::ranges::equal(std::span(signature.classes).subspan(first_name), names));
  std::vector<ClassId> subjects;
  for (size_t node = 0; node < taxonomy_.size(); ++node) {
    subjects.push_back(signature.ClassOf(bench.Copy(taxonomy_.representative(NodeId(node)))));
  }
  std::vector<ClassId> ascending = subjects;
  std::ranges::sort(ascending);
  ELSAT_CHECK(side.IsConsistent());
  side.logic().ClassifySome(ascending);

  narrowest_.assign(subjects.size(), {});
  const Workers& workers = side.input().workers;
  std::vector<std::vector<bool>> used(workers.size(), std::vector<bool>(names.size()));
  workers.ForEachRange(subjects.size(), 256, [&](size_t begin, size_t end, int worker) {
    side.options().cancellation.ThrowIfCancelled();
    std::vector<ClassId> supers;
    std::vector<Restriction> all;
    std::vector<size_t> implied(taxonomy_.size());  // by the subject and property of this number
    size_t number = 0;
    for (size_t node = begin; node < end; ++node) {
      if (NodeId(node) == Taxonomy::kBottom) continue;
      side.logic().Superclasses(subjects[node], supers);
      std::ranges::sort(supers);
      all.clear();
      for (const ClassId above : supers) {
        if (above.index() < first_name) continue;
        used[worker][above.index() - first_name] = true;
        all.push_back(candidates[above.index() - first_name]);
      }
      for (auto first = all.begin(); first != all.end();) {
        const auto own = std::ranges::equal_range(all, first->property, {}, &Restriction::property);
        first = own.end();
        ++number;
        for (const Restriction one : own) {
          for (const NodeId parent : taxonomy_.parents(one.filler))
            implied[parent.index()] = number;
        }
        std::ranges::copy_if(own, std::back_inserter(narrowest_[node]), [&](Restriction one) {
          return implied[one.filler.index()] != number;
        });
      }
    }
  });
  for (const std::vector<bool>& more : used) {
    for (size_t at = 0; at < more.size(); ++at) used[0][at] = used[0][at] || more[at];
  }
  return used[0];
}

void RelationGraph::RelateProperties(Reasoner& reasoner) {
  subproperties_.resize(properties_.size());
  if (properties_.size() > 1) {
    const Taxonomy hierarchy = ClassifyProperties(reasoner);
    for (size_t super = 0; super < properties_.size(); ++super) {
      const auto below =
          hierarchy.Downwards(hierarchy.children(hierarchy.NodeOf(properties_[super])));
      for (uint32_t sub = 0; sub < properties_.size(); ++sub) {
        if (std::ranges::binary_search(below, hierarchy.NodeOf(properties_[sub])))
          subproperties_[super].push_back(sub);
      }
    }
  }
  std::vector<TermId> axioms;
  for (const TermId property : properties_) {
    axioms.push_back(reasoner.ontology().terms().Make(Kind::kTransitiveObjectProperty, {property}));
  }
  for (const Verdict& verdict : reasoner.Decide(axioms))
    transitive_.push_back(verdict.entailed == true);
}

std::span<const RelationGraph::Restriction> RelationGraph::Narrowest(NodeId subject,
                                                                     size_t property) const {
  return std::ranges::equal_range(narrowest_[subject.index()], property, {},
                                  [](Restriction one) -> size_t { return one.property; });
}

bool RelationGraph::IsUnder(NodeId sub, NodeId super) const {
  return std::ranges::binary_search(ancestors_[sub.index()], super);
}

bool RelationGraph::Holds(NodeId subject, size_t property, NodeId filler) const {
  return std::ranges::any_of(Narrowest(subject, property),
                             [&](Restriction one) { return IsUnder(one.filler, filler); });
}

std::vector<NodeId> RelationGraph::AllFillers(NodeId subject, size_t property) const {
  std::vector<NodeId> fillers;
  for (const Restriction one : Narrowest(subject, property)) {
    std::ranges::copy(ancestors_[one.filler.index()], std::back_inserter(fillers));
  }
  SortUnique(fillers);
  return fillers;
}

std::vector<NodeId> RelationGraph::DirectFillers(NodeId subject, size_t property) const {
  // A step on a cycle makes nothing redundant, or each edge of the cycle would rest on the others.
  const auto reaches = [&](NodeId a, NodeId b) { return IsUnder(a, b) || Holds(a, property, b); };
  const std::span<const Restriction> own = Narrowest(subject, property);
  std::vector<NodeId> fillers;
  for (const Restriction edge : own) {
    const NodeId filler = edge.filler;
    const auto inherited = [&](NodeId parent) { return Holds(parent, property, filler); };
    const auto by_subproperty = [&](uint32_t sub) { return Holds(subject, sub, filler); };
    const auto is_between = [&](Restriction step) {
      return Holds(step.filler, property, filler) && !reaches(step.filler, subject) &&
             !reaches(filler, step.filler);
    };
    if (std::ranges::none_of(taxonomy_.parents(subject), inherited) &&
        std::ranges::none_of(subproperties_[property], by_subproperty) &&
        !(transitive_[property] && std::ranges::any_of(own, is_between))) {
      fillers.push_back(filler);
    }
  }
  return fillers;
}

}  // namespace elsat
