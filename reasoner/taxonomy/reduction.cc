#include "elsat/reasoner/taxonomy/reduction.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "elsat/base/check.h"

namespace elsat {
namespace {

constexpr size_t kGrain = 512;

void AddRow(std::span<const ClassId> classes, std::span<const NodeId> nodes,
            std::vector<NodeId>& row, Rows<NodeId>& rows) {
  row.clear();
  for (const ClassId named : classes) row.push_back(nodes[named.index()]);
  std::ranges::sort(row);
  rows.Add(row);
}

}  // namespace

struct alignas(64) Reduction::Scratch {
  std::vector<ClassId> candidates;
  std::vector<ClassId> above;
  std::vector<uint32_t> struck;  // a class is struck out if this holds the current round
  uint32_t round = 0;
};

Reduction::Reduction(const Logic& logic, const LogicInput& input, const Skeleton& skeleton)
    : logic_(logic), input_(input), skeleton_(skeleton), depths_(input.signature.classes.size()) {
  const std::span<const ClassId> essential = skeleton.essential();
  input.workers.ForEachRange(
      essential.size(), kGrain, [&](size_t begin, size_t end, int /*worker*/) {
        input.cancellation.ThrowIfCancelled();
        std::vector<ClassId> above;
        for (const ClassId named : essential.subspan(begin, end - begin)) {
          logic.Superclasses(named, above);
          depths_[named.index()] = std::ranges::count(above, kNothingClass) != 0 ? 0 : above.size();
        }
      });
  ELSAT_CHECK(depths_[kThingClass.index()] != 0);
  for (size_t named = 0; named < depths_.size(); ++named) {
    depths_[named] = depths_[skeleton.StandIn(ClassId(named)).index()];
  }
}

void Reduction::KeepDirect(Scratch& scratch, std::vector<ClassId>& direct) const {
  std::vector<ClassId>& candidates = scratch.candidates;
  const auto depth = [&](ClassId named) { return depths_[named.index()]; };
  const auto struck = [&](ClassId named) { return scratch.struck[named.index()] == scratch.round; };
  const auto keep = [&](ClassId named) {
    ELSAT_CHECK(depth(named) != 0);  // or what lies under it would be unsatisfiable too
    direct.push_back(named);
    logic_.Superclasses(skeleton_.StandIn(named), scratch.above);
    for (const ClassId above : scratch.above) scratch.struck[above.index()] = scratch.round;
  };
  if (candidates.empty()) return;
  ++scratch.round;
  // The deepest strikes out nearly all the others, so only those that are left get sorted.
  keep(*std::ranges::max_element(candidates, {}, depth));
  std::erase_if(candidates, struck);
  std::ranges::sort(candidates, std::greater(), depth);
  for (const ClassId candidate : candidates) {
    if (!struck(candidate)) keep(candidate);
  }
}

template <typename Fill>
Rows<ClassId> Reduction::Reduce(size_t count, Fill fill) const {
  std::vector<Scratch> scratches(input_.workers.size());
  std::vector<Rows<ClassId>> parts(count / kGrain + 1);
  input_.workers.ForEachRange(count, kGrain, [&](size_t begin, size_t end, int worker) {
    input_.cancellation.ThrowIfCancelled();
    Scratch& scratch = scratches[worker];
    scratch.struck.resize(depths_.size());
    Rows<ClassId> part;
    std::vector<ClassId> direct;
    for (size_t item = begin; item < end; ++item) {
      direct.clear();
      fill(item, scratch.candidates);
      KeepDirect(scratch, direct);
      part.Add(direct);
    }
    parts[begin / kGrain] = std::move(part);
  });
  Rows<ClassId> all;
  for (size_t item = 0; item < count; ++item) all.Add(parts[item / kGrain][item % kGrain]);
  return all;
}

Taxonomy Reduction::MakeTaxonomy() const {
  // Each set of equivalent classes is led by its first, which alone gets parents.
  std::vector<ClassId> leaders(depths_.size(), kNothingClass);
  const Rows<ClassId> direct =
      Reduce(depths_.size(), [&](size_t named, std::vector<ClassId>& above) {
        above.clear();
        if (depths_[named] == 0 || skeleton_.StandIn(ClassId(named)) != ClassId(named)) return;
        logic_.Superclasses(ClassId(named), above);
        ClassId leader(named);
        std::erase_if(above, [&](ClassId other) {
          if (depths_[other.index()] != depths_[named]) return false;
          leader = std::min(leader, other);
          return true;
        });
        leaders[named] = leader;
        if (leader != ClassId(named)) above.clear();
      });
  for (size_t named = 0; named < leaders.size(); ++named) {
    leaders[named] = leaders[skeleton_.StandIn(ClassId(named)).index()];
  }
  for (const ClassId twig : skeleton_.twigs()) {
    if (leaders[skeleton_.ParentOf(twig).index()] != kNothingClass) leaders[twig.index()] = twig;
  }

  std::vector<NodeId> nodes(leaders.size());
  for (size_t named = 0, count = 0; named < leaders.size(); ++named) {
    nodes[named] =
        leaders[named] == ClassId(named) ? NodeId(count++) : nodes[leaders[named].index()];
  }
  Rows<NodeId> parents;
  std::vector<NodeId> row;
  for (size_t named = 0; named < leaders.size(); ++named) {
    if (leaders[named] != ClassId(named)) continue;
    const ClassId told = skeleton_.ParentOf(ClassId(named));
    AddRow(told ? std::span(&told, 1) : direct[named], nodes, row, parents);
  }
  return {input_.ontology.terms(), input_.signature.classes, std::move(nodes), std::move(parents)};
}

Rows<NodeId> Reduction::DirectTypes(const Taxonomy& taxonomy) const {
  const Rows<ClassId> direct = Reduce(input_.signature.individuals.size(),
                                      [&](size_t individual, std::vector<ClassId>& types) {
                                        logic_.Types(IndividualId(individual), types);
                                      });
  Rows<NodeId> types;
  std::vector<NodeId> row;
  for (size_t i = 0; i < direct.size(); ++i) AddRow(direct[i], taxonomy.nodes(), row, types);
  return types;
}

Taxonomy CollapsedTaxonomy(const LogicInput& input) {
  const std::vector<TermId>& classes = input.signature.classes;
  Rows<NodeId> parents;
  parents.Add({});
  parents.Add({});
  return {input.ontology.terms(), classes, std::vector(classes.size(), Taxonomy::kBottom),
          std::move(parents)};
}

}  // namespace elsat
