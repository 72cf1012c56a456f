// Retraction from a small rule system that is not EL's, against saturating afresh.

#include "elsat/engine/retraction.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "support/seeds.h"

namespace elsat {
namespace {

// A node reaches itself, and all that its successors reach. An edge is a letter to its target.
struct Reaching {
  struct Assertion {
    bool is_edge;
    uint32_t from;
    uint32_t to;

    friend auto operator<=>(const Assertion&, const Assertion&) = default;
    template <typename Hash>
    friend Hash AbslHashValue(Hash hash, const Assertion& one) {
      return Hash::combine(std::move(hash), one.is_edge, one.from, one.to);
    }
  };
  struct Context {
    std::set<uint32_t> reached;
    std::set<uint32_t> predecessors;
  };

  static ContextId Home(Assertion one) { return ContextId(one.is_edge ? one.to : one.from); }
  static ContextId Author(Assertion one) { return ContextId(one.from); }
  static bool IsClash(Assertion one) { return !one.is_edge && one.from == 0 && one.to == 1; }
  static void Initialize(auto& /*out*/) {}
  static bool Add(Context& context, Assertion one) {
    return one.is_edge ? context.predecessors.insert(one.from).second
                       : context.reached.insert(one.to).second;
  }
  void Start(ContextId node, auto& out) const {
    out.Notify({false, node.index(), node.index()});
    Letters(node, nullptr, out);
  }
  static void Apply(Context& context, Assertion one, auto& out) {
    for (const uint32_t other : one.is_edge ? context.reached : context.predecessors) {
      out.Notify(one.is_edge ? Assertion{false, one.from, other} : Assertion{false, other, one.to});
    }
  }

  static void Replay(Context& context, Assertion one, auto& out) { Apply(context, one, out); }
  void Letters(ContextId node, auto /*find*/, auto& out) const {
    for (const auto& [from, to] : edges) {
      if (from == node.index()) out.Notify({true, from, to});
    }
  }
  static void Forget(Context& context, std::span<const Assertion> letters) {
    for (const Assertion letter : letters) context.predecessors.erase(letter.from);
  }
  static void Salvage(ContextId node, auto find, auto& out) {
    for (const uint32_t from : find(node)->predecessors) out.Notify({true, from, node.index()});
  }

  std::set<std::pair<uint32_t, uint32_t>> edges;
};

void SaturateAll(Saturation<Reaching>& saturation, uint32_t nodes) {
  for (uint32_t node = 0; node < nodes; ++node) saturation.Demand(ContextId(node));
  saturation.Run();
}

TEST(Retraction, LeavesWhatSaturatingAfreshGivesEvenOnCycles) {
  for (unsigned seed = 0; seed < Seeds(12) && !HasFailure(); ++seed) {
    std::mt19937 random(seed);
    const uint32_t nodes = seed == 0 ? 100 : 3 + seed % 10;
    const Workers workers(static_cast<int>(2 - seed % 2));
    Reaching graph;
    while (graph.edges.size() < nodes * 3 / 2) {
      const uint32_t from = random() % nodes;
      graph.edges.emplace(from, random() % nodes);
    }
    Saturation saturation(graph, workers);
    SaturateAll(saturation, nodes);
    for (int step = 0; step < 8 && !graph.edges.empty(); ++step) {
      const auto edge = std::next(graph.edges.begin(), std::ssize(graph.edges) / 2);
      Retraction retraction(graph, saturation);
      retraction.Notify({true, edge->first, edge->second});
      ASSERT_TRUE(retraction.Spread(SIZE_MAX));
      retraction.Clear();
      graph.edges.erase(edge);
      saturation.Run();

      Saturation fresh(graph, workers);
      SaturateAll(fresh, nodes);
      ASSERT_EQ(saturation.clashes(), fresh.clashes());
      for (uint32_t node = 0; node < nodes; ++node) {
        const Reaching::Context& expected = *fresh.Find(ContextId(node));
        ASSERT_EQ(saturation.Find(ContextId(node))->reached, expected.reached);
        ASSERT_EQ(saturation.Find(ContextId(node))->predecessors, expected.predecessors);
      }
    }
  }
}

TEST(Retraction, TouchesOnlyWhatDependsAndGivesUpPastItsLimit) {
  const Reaching chain{{{0, 1}, {1, 2}, {2, 3}, {3, 4}}};
  const Workers workers(1);
  Saturation saturation(chain, workers);
  SaturateAll(saturation, 5);
  for (const size_t limit : {3, 100}) {
    Retraction retraction(chain, saturation);
    retraction.Notify({true, 1, 2});
    ASSERT_EQ(retraction.Spread(limit), limit == 100);
    EXPECT_LE(retraction.touched().size(), 2U);
  }
  EXPECT_EQ(saturation.Find(ContextId(0))->reached.size(), 5U);
}

}  // namespace
}  // namespace elsat
