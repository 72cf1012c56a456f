// The engine knows no logic: here it finds paths in a graph.

#include <absl/container/flat_hash_set.h>
#include <gtest/gtest.h>

#include <mutex>
#include <random>
#include <set>
#include <thread>

#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/engine/marked_set.h"
#include "elsat/engine/tracer.h"
#include "support/subsets.h"

namespace elsat {
namespace {

using Edge = std::pair<uint32_t, uint32_t>;

// Each edge is an axiom, an assertion (a, b) says that a path leads from a to b, and a path from
// `forbidden` to itself is the clash.
struct Paths {
  using Assertion = Edge;
  struct Context {
    absl::flat_hash_set<uint32_t> origins;
  };

  std::vector<Edge> edges;
  uint32_t forbidden = UINT32_MAX;
  std::function<void()> on_apply = [] {};

  static ContextId Home(Edge path) { return ContextId(path.second); }
  bool IsClash(Edge path) const { return path == Edge(forbidden, forbidden); }
  static bool Add(Context& context, Edge path) { return context.origins.insert(path.first).second; }

  void Initialize(auto& out) const {
    for (size_t i = 0; i < edges.size(); ++i) out.Derive(edges[i], 0, AxiomId(i));
  }
  void Apply(Context& /*context*/, Edge path, auto& out) const {
    on_apply();
    for (size_t i = 0; i < edges.size(); ++i) {
      if (edges[i].first == path.second)
        out.Derive({path.first, edges[i].second}, 1, AxiomId(i), path);
    }
  }
};

std::vector<Edge> RandomEdges(unsigned seed, uint32_t nodes, size_t count) {
  std::mt19937 random(seed);
  std::vector<Edge> edges(count);
  for (Edge& edge : edges) edge = {random() % nodes, random() % nodes};
  return edges;
}

std::set<uint32_t> Origins(const std::vector<Edge>& edges, uint32_t end) {
  std::set<uint32_t> origins;
  for (bool more = true; more;) {
    more = false;
    for (const auto& [from, to] : edges) {
      if (to == end || origins.contains(to)) more |= origins.insert(from).second;
    }
  }
  return origins;
}

std::set<uint32_t> Origins(const Saturation<Paths>& saturation, uint32_t end) {
  const Paths::Context* const context = saturation.Find(ContextId(end));
  if (context == nullptr) return {};
  return {context->origins.begin(), context->origins.end()};
}

TEST(Saturation, FindsTheSameOnAnyNumberOfThreads) {
  const Paths paths{RandomEdges(1, 150, 220)};
  for (const int threads : {1, 2, 8}) {
    const Workers workers(threads);
    Saturation saturation(paths, workers);
    saturation.Run();
    for (uint32_t end = 0; end < 150; ++end)
      EXPECT_EQ(Origins(saturation, end), Origins(paths.edges, end));
  }
}

TEST(Saturation, SharesItsWorkAmongAllThreads) {
  std::mutex mutex;
  std::set<std::thread::id> seen;
  Paths paths{RandomEdges(2, 300, 900)};
  paths.on_apply = [&] {
    std::unique_lock lock(mutex);
    seen.insert(std::this_thread::get_id());
    if (seen.size() == 8) return;
    lock.unlock();
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  };
  const Workers workers(8);
  Saturation(paths, workers).Run();
  EXPECT_GE(seen.size(), 8U);
}

TEST(Saturation, MakesOnlyTheContextsThatAreNeeded) {
  const Paths paths{{{0, 4000000000}, {4000000000, 7}}};
  const Workers workers(1);
  Saturation saturation(paths, workers);
  saturation.Run();
  EXPECT_EQ(Origins(saturation, 7), (std::set<uint32_t>{0, 4000000000}));
  EXPECT_EQ(saturation.statistics().contexts, 2U);
}

TEST(Saturation, FindsAClashExactlyWhereThereIsOne) {
  const Workers workers(2);
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Paths paths{RandomEdges(seed, 100, 160), 0};
    EXPECT_EQ(Saturation(paths, workers).RunUntilClash(), Origins(paths.edges, 0).contains(0));
  }
}

TEST(Saturation, CanBeCancelledAndThenStaysSo) {
  const Cancellation cancellation;
  std::atomic<int> applied = 0;
  Paths paths{RandomEdges(3, 300, 900)};
  paths.on_apply = [&] {
    if (++applied == 2000) cancellation.Cancel();
  };
  const Workers workers(4);
  Saturation saturation(paths, workers, cancellation);
  EXPECT_THROW(saturation.Run(), Undecided);
  EXPECT_LT(applied, 20000);
  EXPECT_THROW(saturation.Run(), Undecided);
}

TEST(Saturation, PassesOnWhatARuleThrows) {
  std::atomic<int> applied = 0;
  Paths paths{RandomEdges(3, 300, 900)};
  paths.on_apply = [&] {
    if (++applied == 2000) throw std::length_error("too long");
  };
  const Workers workers(4);
  EXPECT_THROW(Saturation(paths, workers).Run(), std::length_error);
}

TEST(Saturation, AContinuationLeavesItsBaseAlone) {
  const Paths paths{{{1, 2}, {2, 3}, {4, 5}}};
  const Workers workers(1);
  Saturation base(paths, workers);
  base.Run();
  Saturation more(&base, workers);
  more.Assume({9, 2});
  more.Run();
  EXPECT_EQ(Origins(more, 3), (std::set<uint32_t>{1, 2, 9}));
  EXPECT_EQ(Origins(base, 3), (std::set<uint32_t>{1, 2}));
  EXPECT_EQ(more.Find(ContextId(5)), base.Find(ContextId(5)));
}

TreeAutomaton AutomatonOf(const Paths& paths, Edge goal, int threads) {
  const Workers workers(threads);
  Tracer tracer(paths, workers);
  tracer.saturation().Run();
  Trace<Edge> trace;
  tracer.AddGoals(std::vector<Tracer<Paths>::Goal>{{{goal, RuleId(2)}}}, trace);
  return trace.builder.Build();
}

TEST(Tracer, TheJustificationsAreTheSimplePaths) {
  size_t found = 0;
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Paths paths{RandomEdges(seed, 4, 8)};
    std::vector<AxiomId> axioms;
    for (size_t i = 0; i < paths.edges.size(); ++i) axioms.emplace_back(i);
    const TruthTable table(axioms, [&](uint32_t mask) {
      std::vector<Edge> edges;
      for (size_t i = 0; i < paths.edges.size(); ++i) {
        if ((mask >> i & 1) != 0) edges.push_back(paths.edges[i]);
      }
      return Origins(edges, 1).contains(0);
    });
    TruthTable::Family justifications;
    ForEachJustification(AutomatonOf(paths, {0, 1}, 1),
                         [&](const AxiomSet& one) { return justifications.insert(one).second; });
    EXPECT_EQ(justifications, table.Justifications());
    found += justifications.size();
  }
  EXPECT_GT(found, 15U);
}

TEST(Tracer, TheAutomatonIsTheSameOnAnyNumberOfThreads) {
  const Paths paths{RandomEdges(5, 120, 400)};
  const TreeAutomaton alone = AutomatonOf(paths, {0, 1}, 1);
  EXPECT_GT(alone.transition_count(), 100U);
  EXPECT_EQ(AutomatonOf(paths, {0, 1}, 8), alone);
}

TEST(MarkedSet, KeepsItsMembersOverManyVisitsAtAnySize) {
  using Set = MarkedSet<AxiomId>;
  Set::Marks marks(5000);
  std::array<Set, 2> sets;
  std::array<std::set<uint32_t>, 2> expected;
  std::mt19937 random(0);
  for (int visit = 0; visit < 400; ++visit) {
    Set& set = sets[visit % 2];
    set.Open(marks);
    for (int i = 0; i < 30; ++i) {
      const uint32_t member = random() % 5000;
      ASSERT_EQ(set.probe()(AxiomId(member)), expected[visit % 2].contains(member));
      ASSERT_EQ(set.Insert(AxiomId(member)), expected[visit % 2].insert(member).second);
    }
    set.Close();
    ASSERT_EQ(set.members().size(), expected[visit % 2].size());
  }
}

#ifdef __SANITIZE_THREAD__
// Shows that ThreadSanitizer sees through the scheduler, so that its silence means something.
TEST(SaturationDeathTest, ARuleThatRacesIsReported) {
  const auto race = [] {
    int unguarded = 0;
    Paths paths{RandomEdges(2, 300, 900)};
    paths.on_apply = [&] { ++unguarded; };
    const Workers workers(4);
    Saturation(paths, workers).Run();
    std::exit(0);  // ThreadSanitizer turns this into a failure
  };
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(race(), "data race");
}
#endif

}  // namespace
}  // namespace elsat
