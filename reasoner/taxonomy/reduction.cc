#include "elsat/reasoner/taxonomy/reduction.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "elsat/base/check.h"
#include "elsat/base/prefetch.h"

namespace elsat {
namespace {

constexpr size_t kGrain = 512;
constexpr size_t kExpected = 16;

// `fill(begin, end, worker, rows)` adds the rows of a range of the items.
template <typename T, typename Fill>
Rows<T> RowsInParallel(size_t count, const LogicInput& input, Fill fill) {
  std::vector<Rows<T>> parts(count / kGrain + 1);
  input.workers.ForEachRange(count, kGrain, [&](size_t begin, size_t end, int worker) {
    input.cancellation.ThrowIfCancelled();
    Rows<T> part;
    fill(begin, end, worker, part);
    parts[begin / kGrain] = std::move(part);
  });
  return Rows<T>::Join(parts);
}

}  // namespace

void AddNodesOf(std::span<const ClassId> classes, std::span<const NodeId> nodes,
                std::vector<NodeId>& row, Rows<NodeId>& rows) {
  row.clear();
  for (const ClassId named : classes) row.push_back(nodes[named.index()]);
  std::ranges::sort(row);
  rows.Add(row);
}

std::vector<NodeId> NodesLedBy(std::span<const ClassId> leaders) {
  std::vector<NodeId> nodes(leaders.size());
  for (size_t named = 0, count = 0; named < leaders.size(); ++named) {
    nodes[named] =
        leaders[named] == ClassId(named) ? NodeId(count++) : nodes[leaders[named].index()];
  }
  return nodes;
}

Reduction::Reduction(const Logic& logic, const LogicInput& input, const Skeleton& skeleton)
    : logic_(logic), input_(input), skeleton_(skeleton), depths_(input.signature.classes.size()) {
  const std::span<const ClassId> essential = skeleton.essential();
  input.workers.ForEachRange(
      essential.size(), kGrain, [&](size_t begin, size_t end, int /*worker*/) {
        input.cancellation.ThrowIfCancelled();
        std::vector<ClassId> above;
        for (size_t at = begin; at < end; ++at) {
          depths_[essential[at].index()] = DepthOf(Turn(essential, at), above);
        }
      });
  ELSAT_CHECK(depths_[kThingClass.index()] != 0);
  subsumptions_ = std::accumulate(depths_.begin(), depths_.end(), size_t{0});
  for (size_t named = 0; named < depths_.size(); ++named) {
    depths_[named] = depths_[skeleton.StandIn(ClassId(named)).index()];
  }
}

// That one, in a pass through all of them.
ClassId Reduction::Turn(std::span<const ClassId> classes, size_t at) const {
  if (at % kExpected == 0) {
    logic_.ExpectSuperclasses(classes.subspan(at, std::min(kExpected, classes.size() - at)));
  }
  return classes[at];
}

uint32_t Reduction::DepthOf(ClassId named, std::vector<ClassId>& above) const {
  logic_.Superclasses(named, above);
  return std::ranges::count(above, kNothingClass) != 0 ? 0 : above.size();
}

size_t Reduction::Spared() const {
  std::vector<uint32_t> depths = depths_;
  for (const ClassId twig : skeleton_.twigs()) {
    depths[twig.index()] = depths[skeleton_.ParentOf(twig).index()] + 1;
  }
  return std::accumulate(depths.begin(), depths.end(), size_t{0}) - subsumptions_;
}

ClassId Reduction::Lead(ClassId named, std::vector<ClassId>& candidates) const {
  candidates.clear();
  const uint32_t depth = depths_[named.index()];
  if (depth == 0) return kNothingClass;
  logic_.Superclasses(named, candidates);
  ClassId leader = named;
  std::erase_if(candidates, [&](ClassId other) {
    if (depths_[other.index()] != depth) return false;
    leader = std::min(leader, other);
    return true;
  });
  if (leader != named) candidates.clear();
  return leader;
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
  if (++scratch.round == 0) {
    std::ranges::fill(scratch.struck, 0);
    scratch.round = 1;
  }
  // The deepest strikes out nearly all the others, so only those that are left get sorted.
  keep(*std::ranges::max_element(candidates, {}, depth));
  std::erase_if(candidates, struck);
  std::ranges::sort(candidates, std::greater(), depth);
  for (const ClassId candidate : candidates) {
    if (!struck(candidate)) keep(candidate);
  }
}

template <typename Fill>
Rows<ClassId> Reduction::Reduce(size_t count, Fill fill, std::vector<Scratch>& scratches) const {
  scratches.resize(input_.workers.size());
  return RowsInParallel<ClassId>(count, input_,
                                 [&](size_t begin, size_t end, int worker, Rows<ClassId>& rows) {
                                   Scratch& scratch = scratches[worker];
                                   scratch.struck.resize(depths_.size());
                                   std::vector<ClassId> direct;
                                   for (size_t item = begin; item < end; ++item) {
                                     direct.clear();
                                     fill(item, scratch.candidates);
                                     KeepDirect(scratch, direct);
                                     rows.Add(direct);
                                   }
                                 });
}

template <typename Fill>
Rows<ClassId> Reduction::Reduce(size_t count, Fill fill) const {
  std::vector<Scratch> scratches;
  return Reduce(count, fill, scratches);
}

Taxonomy Reduction::MakeTaxonomy() const {
  std::vector<ClassId> leaders(depths_.size(), kNothingClass);
  std::vector<uint32_t> turns(depths_.size());
  const std::span<const ClassId> essential = skeleton_.essential();
  const Rows<ClassId> direct =
      Reduce(essential.size(), [&](size_t at, std::vector<ClassId>& above) {
        const ClassId named = Turn(essential, at);
        leaders[named.index()] = Lead(named, above);
        turns[named.index()] = at;
      });
  for (size_t named = 0; named < leaders.size(); ++named) {
    leaders[named] = leaders[skeleton_.StandIn(ClassId(named)).index()];
  }
  for (const ClassId twig : skeleton_.twigs()) {
    if (leaders[skeleton_.ParentOf(twig).index()] != kNothingClass) leaders[twig.index()] = twig;
  }

  std::vector<NodeId> nodes = NodesLedBy(leaders);
  Rows<NodeId> parents = RowsInParallel<NodeId>(
      leaders.size(), input_, [&](size_t begin, size_t end, int /*worker*/, Rows<NodeId>& rows) {
        for (size_t named = begin; named < end; ++named) PrefetchAt(direct[turns[named]].data());
        std::vector<NodeId> row;
        for (size_t named = begin; named < end; ++named) {
          if (leaders[named] != ClassId(named)) continue;
          const ClassId told = skeleton_.ParentOf(ClassId(named));
          AddNodesOf(told ? std::span(&told, 1) : direct[turns[named]], nodes, row, rows);
        }
      });
  return {input_.ontology.terms(), input_.signature.classes, std::move(nodes), std::move(parents)};
}

Rows<NodeId> Reduction::DirectTypes(const Taxonomy& taxonomy) const {
  const Rows<ClassId> direct = Reduce(input_.signature.individuals.size(),
                                      [&](size_t individual, std::vector<ClassId>& types) {
                                        logic_.Types(IndividualId(individual), types);
                                      });
  Rows<NodeId> types;
  std::vector<NodeId> row;
  for (size_t i = 0; i < direct.size(); ++i) AddNodesOf(direct[i], taxonomy.nodes(), row, types);
  return types;
}

void Reduction::Renumber(size_t first, std::span<const ClassId> origins) {
  std::vector<uint32_t> moved;
  for (const ClassId origin : origins) moved.push_back(origin ? depths_[origin.index()] : 0);
  for (const uint32_t depth : std::span(depths_).subspan(first)) subsumptions_ -= depth;
  for (const uint32_t depth : moved) subsumptions_ += depth;
  depths_.resize(first);
  depths_.insert(depths_.end(), moved.begin(), moved.end());
}

std::vector<ClassId> Reduction::Recount(std::span<const ClassId> changed) {
  std::vector<ClassId> above;
  for (const ClassId named : changed) {
    uint32_t& depth = depths_[named.index()];
    subsumptions_ -= depth;
    subsumptions_ += depth = DepthOf(named, above);
  }
  std::vector<ClassId> equivalents;
  for (const ClassId named : changed) {
    if (depths_[named.index()] == 0) continue;
    logic_.Superclasses(named, above);
    std::ranges::copy_if(above, std::back_inserter(equivalents), [&](ClassId other) {
      return other != named && depths_[other.index()] == depths_[named.index()];
    });
  }
  return equivalents;
}

Reduction::Positions Reduction::PositionsOf(std::span<const ClassId> classes) {
  Positions positions{std::vector<ClassId>(classes.size())};
  positions.parents = Reduce(
      classes.size(),
      [&](size_t at, std::vector<ClassId>& above) {
        positions.leaders[at] = Lead(classes[at], above);
      },
      scratches_);
  return positions;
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
