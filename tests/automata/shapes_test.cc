// Automata of chosen shapes: long, wide, too large, and as files.

#include <gtest/gtest.h>

#include <cmath>

#include "elsat/automata/bdd.h"
#include "elsat/automata/circuit.h"
#include "elsat/automata/export.h"
#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/base/printable.h"

namespace elsat {
namespace {

// State i follows from state i + 1 by any of `width` axioms, and with `both_ways` the reverse too.
TreeAutomaton Ladder(size_t length, size_t width, bool both_ways = false) {
  TreeAutomaton::Builder builder;
  builder.AddStates(length + 1);
  builder.AddInitial(StateId(0));
  builder.AddTransition(StateId(length), {}, {}, RuleId(0));
  for (size_t at = 0; at < length * width; ++at) {
    const StateId upper(at / width);
    const StateId lower(at / width + 1);
    const AxiomId axiom(at);
    builder.AddTransition(upper, {&lower, 1}, {&axiom, 1}, RuleId(1));
    if (both_ways) builder.AddTransition(lower, {&upper, 1}, {&axiom, 1}, RuleId(1));
  }
  return builder.Build();
}

TEST(Shapes, ALongChainOfEquivalencesHasOneJustificationAndAFlatFormula) {
  const TreeAutomaton chain = Ladder(100'000, 1, /*both_ways=*/true);
  std::vector<size_t> sizes;
  ForEachJustification(chain, [&](const AxiomSet& set) {
    sizes.push_back(set.size());
    return true;
  });
  EXPECT_EQ(sizes, std::vector<size_t>{100'000});
  EXPECT_EQ(PinpointingFormula(chain).gates.size(), 100'001);
}

TEST(Shapes, ExponentiallyManyJustificationsHaveFewRepairsAndAnExactProbability) {
  const TreeAutomaton ladder = Ladder(60, 2);
  size_t repairs = 0;
  ForEachRepair(ladder, [&](const AxiomSet& set) {
    EXPECT_EQ(set.size(), 2);
    return ++repairs > 0;
  });
  EXPECT_EQ(repairs, 60);
  EXPECT_NEAR(Probability(ladder, [](AxiomId) { return 0.9; }), std::pow(0.99, 60), 1e-12);
}

TEST(Shapes, TheFirstOfExponentiallyManyJustificationsComeAtOnce) {
  for (const size_t width : {2, 3}) {
    size_t found = 0;
    ForEachJustification(Ladder(60, width), [&](const AxiomSet& set) {
      EXPECT_EQ(set.size(), 60);
      return ++found < 100;
    });
    EXPECT_EQ(found, 100);
  }
}

TEST(Shapes, ACancelledSearchThrowsAfterWhatItFound) {
  const Cancellation cancellation;
  size_t found = 0;
  const auto visit = [&](const AxiomSet&) {
    if (++found == 3) cancellation.Cancel();
    return true;
  };
  EXPECT_THROW(ForEachJustification(Ladder(5, 2), visit, cancellation), Undecided);
  EXPECT_EQ(found, 3);
}

TEST(Bdds, TheNodeCapThrowsAndLeavesTheLibraryUsable) {
  const auto pairs_far_apart = [](int max_nodes) {
    const BddWeights diagrams(32, max_nodes);
    BddWeights::Value any = diagrams.Zero();
    for (size_t at = 0; at < 16; ++at) {
      any = diagrams.Plus(any, diagrams.Times(diagrams.Variable(at), diagrams.Variable(at + 16)));
    }
    return diagrams.Probability(any, std::vector<double>(32, 0.5));
  };
  EXPECT_THROW(pairs_far_apart(5000), Undecided);
  EXPECT_NEAR(pairs_far_apart(1'000'000), 1 - std::pow(0.75, 16), 1e-12);
}

TEST(Export, TimbukPadsEveryTransitionToOneArity) {
  TreeAutomaton::Builder builder;
  const StateId goal = builder.AddState();
  const StateId leaf = builder.AddState();
  builder.AddInitial(goal);
  builder.AddTransition(goal, std::vector{leaf, leaf}, {}, RuleId(1));
  builder.AddTransition(leaf, {}, std::vector{AxiomId(7)}, RuleId(0));
  EXPECT_EQ(ToTimbuk(builder.Build()),
            "Ops pad:0 r0_a7:2 r1:2\n\nAutomaton derivations\nStates qpad q0 q1\nFinal States q0\n"
            "Transitions\npad -> qpad\nr1(q1,q1) -> q0\nr0_a7(qpad,qpad) -> q1\n");
}

TEST(Export, TextStaysText) {
  EXPECT_EQ(Printable("é⊑\x1B[1m\n\xC2\x9B\xFF\xE2\x80"), R"(é⊑\u001B[1m\u000A\u009B\xFF\xE2\x80)");
  EXPECT_EQ(DotString(R"(a"]; \N &lt;)"), R"("a\"]; \\N &amp;lt;")");
}

TEST(Export, JsonThatIsNoKnownAutomatonIsAnError) {
  const std::string good = ToJson({Ladder(1, 1), {"a", "b"}, {"r", "s"}, {{AxiomId(0), {"x"}}}});
  EXPECT_EQ(AutomatonFromJson(good).automaton, Ladder(1, 1));
  const auto changed = [&](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.find(from), from.size(), to);
  };
  for (const std::string& bad :
       {good.substr(0, 50), changed("\"version\":1", "\"version\":2"),
        changed("\"head\":1", "\"head\":2"), changed("\"head\":1", "\"head\":-1"),
        changed("\"rule\":1", "\"rule\":2"), changed("\"id\":0", "\"id\":1"),
        std::string(100'000, '[')}) {
    EXPECT_THROW(AutomatonFromJson(bad), Error) << bad.substr(0, 300);
  }
}

}  // namespace
}  // namespace elsat
