#include "elsat/automata/weights.h"

#include <iterator>
#include <utility>

#include "elsat/automata/minimal/subset_index.h"

namespace elsat {
namespace {

NumberSet Union(const NumberSet& a, const NumberSet& b) {
  NumberSet both;
  std::ranges::set_union(a, b, std::back_inserter(both));
  return both;
}

std::vector<NumberSet> MinimalSets(std::vector<NumberSet> sets, const Cancellation& cancellation) {
  std::ranges::sort(sets, [](const NumberSet& a, const NumberSet& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  std::vector<NumberSet> minimal;
  SubsetIndex index(1);
  for (NumberSet& set : sets) {
    cancellation.ThrowIfCancelled();
    if (index.HasSubset(0, set)) continue;
    index.Add(0, set);
    minimal.push_back(std::move(set));
  }
  return minimal;
}

}  // namespace

AccessWeights::Value AccessWeights::Plus(const Value& a, const Value& b) {
  return a && b ? Union(*a, *b) : One();
}

AccessWeights::Value AccessWeights::Times(const Value& a, const Value& b) {
  if (!a || !b) return a ? a : b;
  NumberSet shared;
  std::ranges::set_intersection(*a, *b, std::back_inserter(shared));
  return shared;
}

SourceWeights::Value SourceWeights::Plus(const Value& a, const Value& b) const {
  Value sets = a;
  sets.insert(sets.end(), b.begin(), b.end());
  return MinimalSets(std::move(sets), cancellation);
}

SourceWeights::Value SourceWeights::Times(const Value& a, const Value& b) const {
  Value sets;
  for (const NumberSet& left : a) {
    cancellation.ThrowIfCancelled();
    for (const NumberSet& right : b) sets.push_back(Union(left, right));
  }
  return MinimalSets(std::move(sets), cancellation);
}

}  // namespace elsat
