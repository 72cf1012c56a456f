// A maintained saturation against the transitive closure by Warshall's algorithm.

#include "elsat/engine/maintenance.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "support/seeds.h"

namespace elsat {
namespace {

using Pairs = std::set<std::pair<uint32_t, uint32_t>>;

// Two paths meet where the first ends, which has a copy of it.
struct Routes {
  struct Assertion {
    bool copy;
    uint32_t from;
    uint32_t to;

    friend auto operator<=>(const Assertion&, const Assertion&) = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& one) {
      return Hash::combine(std::move(hash), one.copy, one.from, one.to);
    }
  };
  using Context = std::set<Assertion>;

  static ContextId Home(Assertion one) { return ContextId(one.copy ? one.to : one.from); }
  static bool IsClash(Assertion one) { return !one.copy && one.from == 0 && one.to == 1; }
  static bool Add(Context& context, Assertion one) { return context.insert(one).second; }
  void Initialize(auto& out) const {
    for (const auto& [from, to] : edges) out.Derive({false, from, to}, 0, AxiomId());
  }
  static void Apply(Context& context, Assertion one, auto& out) {
    if (!one.copy) out.Notify({true, one.from, one.to});
    for (const Assertion other : context) {
      if (one.copy == other.copy) continue;
      out.Derive({false, (one.copy ? one : other).from, (one.copy ? other : one).to}, 0, AxiomId());
    }
  }
  static void Withdraw(Context& context, Assertion one, auto& out) {
    Apply(context, one, out);
    context.erase(one);
  }

  Pairs edges;
};

Pairs ClosureOf(Pairs pairs, uint32_t nodes) {
  for (uint32_t via = 0; via < nodes; ++via) {
    for (uint32_t from = 0; from < nodes; ++from) {
      if (!pairs.contains({from, via})) continue;
      for (uint32_t to = 0; to < nodes; ++to) {
        if (pairs.contains({via, to})) pairs.emplace(from, to);
      }
    }
  }
  return pairs;
}

TEST(Maintenance, HoldsTheClosureOfWhatIsGivenEvenOnCycles) {
  for (unsigned seed = 0; seed < Seeds(12) && !HasFailure(); ++seed) {
    std::mt19937 random(seed);
    const uint32_t nodes = seed == 0 ? 150 : 2 + seed % 8;
    const Workers workers(seed % 2 == 0 ? 3 : 1);
    Routes graph;
    Maintenance kept(graph, workers);
    for (int step = 0; step < 10; ++step) {
      std::erase_if(graph.edges, [&](auto /*edge*/) { return random() % 3 == 0; });
      while (graph.edges.size() < nodes) {
        const uint32_t from = random() % nodes;
        graph.edges.emplace(from, random() % nodes);
      }
      ASSERT_TRUE(kept.Update());
      Pairs found;
      kept.ForEachConclusion([&](Routes::Assertion one) { found.emplace(one.from, one.to); });
      ASSERT_EQ(found, ClosureOf(graph.edges, nodes));
      ASSERT_EQ(kept.has_clash(), found.contains({0, 1}));
      size_t held = 0;
      for (uint32_t node = 0; node < nodes; ++node) held += kept.Find(ContextId(node))->size();
      ASSERT_EQ(held, 2 * found.size());
      ASSERT_EQ(static_cast<size_t>(kept.size()), held);
    }
  }
}

TEST(Maintenance, WithdrawsOnlyWhatDependsAndGivesUpPastItsLimits) {
  const Workers workers(1);
  for (const int64_t limit : {7, 8}) {
    Routes chain{{{0, 1}, {1, 2}, {2, 3}, {3, 4}}};
    Maintenance kept(chain, workers);
    EXPECT_EQ(Maintenance(chain, workers).Update(0, 12 + limit), limit == 8);
    ASSERT_TRUE(kept.Update(0));
    chain.edges.erase({0, 1});  // four paths go, each with its copy
    EXPECT_EQ(kept.Update(limit), limit == 8);
  }
}

}  // namespace
}  // namespace elsat
