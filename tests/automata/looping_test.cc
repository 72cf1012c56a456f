// Automata on infinite trees: the examples of their papers, and random ones against naive methods.

#include <gtest/gtest.h>

#include <random>

#include "elsat/automata/circuit.h"
#include "elsat/automata/looping/alternating.h"
#include "elsat/automata/looping/axiomatic.h"
#include "elsat/automata/looping/enriched.h"
#include "elsat/automata/minimal/oracle.h"
#include "elsat/automata/weights.h"
#include "elsat/base/error.h"
#include "support/seeds.h"
#include "support/subsets.h"

namespace elsat {
namespace {

bool All(AxiomId) { return true; }

// The greatest fixpoint of the step function, as it is defined.
std::vector<bool> NaiveLiveStates(const TreeAutomaton& automaton,
                                  const std::function<bool(AxiomId)>& present) {
  std::vector<bool> live(automaton.state_count(), true);
  for (size_t round = 0; round < live.size(); ++round) {
    std::vector<bool> next(live.size());
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition one = automaton.transition(TransitionId(at));
      if (std::ranges::none_of(one.axioms, present) &&
          std::ranges::all_of(one.premises, [&](StateId s) -> bool { return live[s.index()]; })) {
        next[one.head.index()] = true;
      }
    }
    live = next;
  }
  return live;
}

TreeAutomaton Looping(size_t states, const std::vector<std::vector<size_t>>& transitions) {
  TreeAutomaton::Builder builder;
  builder.AddStates(states);
  builder.AddInitial(StateId(0));
  for (const std::vector<size_t>& row : transitions) {
    const std::vector<StateId> successors(row.begin() + 1, row.end());
    builder.AddTransition(StateId(row[0]), successors, {}, RuleId(0));
  }
  return builder.Build();
}

// Example 3.3 of Calvanese, Carbotta and Ortiz.
TEST(Looping, StatesWithoutAnInfiniteRunDieOneAfterAnother) {
  const TreeAutomaton automaton = Looping(5, {{0, 1, 2}, {1, 1, 1}, {1, 3}, {2, 2, 2}, {3, 4}});
  EXPECT_EQ(LiveStates(automaton, All), (std::vector{true, true, true, false, false}));
}

TEST(Looping, BehaviourRefutationsAndOraclesAgreeWithEveryRestrictedSubautomaton) {
  const AxiomSet axioms = {AxiomId(0), AxiomId(1), AxiomId(2), AxiomId(3), AxiomId(4)};
  for (unsigned seed = 0; seed < Seeds(150); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::vector<std::vector<size_t>> transitions(10);
    for (std::vector<size_t>& row : transitions) {
      for (size_t count = 2 + random() % 2; count > 0; --count) row.push_back(random() % 4);
    }
    const TreeAutomaton looping =
        InduceWeighted(Looping(4, transitions),
                       {axioms, [&](AxiomId, TransitionId) { return random() % 4 != 0; },
                        [&](AxiomId, StateId) { return random() % 12 != 0; }},
                       RuleId(1));
    const TreeAutomaton refutations = Refutations(looping);
    FormulaWeights formulas;
    const Circuit formula = formulas.Extract(
        Provenance(looping, formulas, [&](AxiomId axiom) { return formulas.Variable(axiom); }));
    const TruthTable table(axioms, [&](uint32_t mask) {
      const auto present = [&](AxiomId axiom) { return (mask >> axiom.index() & 1) != 0; };
      const std::vector<bool> live = NaiveLiveStates(looping, present);
      EXPECT_EQ(LiveStates(looping, present), live);
      EXPECT_EQ(formula.Evaluate(present), !live.back());
      return !live.back();
    });
    const auto degree = [](AxiomId axiom) { return (axiom.index() + 1) / 8.0; };
    FuzzyWeights fuzzy;
    EXPECT_EQ(Provenance(looping, fuzzy, degree), table.Degree(degree));

    const Oracle oracle{axioms, [&](const AxiomSet& some) {
                          return !HasLoopingRun(looping, [&](AxiomId axiom) {
                            return std::ranges::binary_search(some, axiom);
                          });
                        }};
    const auto collect = [](auto search, const auto& source) {
      std::vector<AxiomSet> sets;
      search(source, [&](const AxiomSet& set) { return sets.push_back(set), true; }, {});
      EXPECT_TRUE(std::ranges::is_sorted(sets, {}, &AxiomSet::size));
      return TruthTable::Family(sets.begin(), sets.end());
    };
    EXPECT_EQ(collect(ForEachJustification, refutations), table.Justifications());
    EXPECT_EQ(collect(ForEachJustificationOf, oracle), table.Justifications());
    EXPECT_EQ(collect(ForEachRepairOf, oracle), table.Repairs());
  }
}

// Examples 3.1 and 3.2 of Calvanese, Carbotta and Ortiz.
TEST(Alternating, ZeroMovesAreRemovedAndSetsOfStatesMoveTogether) {
  enum : uint8_t { k0, k1, kA, kB, kH };
  AlternatingAutomaton automaton;
  auto& formulas = automaton.formulas;
  const auto move = [&](uint32_t direction, size_t state) {
    return formulas.Of({direction, StateId(state)});
  };
  const FormulaId onwards = formulas.And({move(1, k0), move(0, kB)});
  automaton.transitions = {
      {formulas.And({move(1, k1), move(0, kA), move(1, kH), move(2, kH)}), kFalseFormula},
      {onwards, onwards},
      {move(2, k1), kFalseFormula},
      {kFalseFormula, move(2, k0)},
      {kFalseFormula, kTrueFormula}};

  const AlternatingAutomaton closed = WithoutZeroMoves(automaton);
  for (size_t at = 0; at < closed.formulas.size(); ++at) {
    const auto& formula = closed.formulas[FormulaId(at)];
    EXPECT_TRUE(formula.connective != Connective::kAtom || formula.atom.direction != 0);
  }
  const SubsetAutomaton subsets = ToNondeterministic(automaton);
  EXPECT_EQ(subsets.subsets,
            (std::vector<std::vector<StateId>>{{StateId(k0)}, {StateId(k1), StateId(kH)}}));
  ASSERT_EQ(subsets.automaton.TransitionsOf(StateId(1)).size(), 1U);
  const Transition back =
      subsets.automaton.transition(subsets.automaton.TransitionsOf(StateId(1))[0]);
  EXPECT_EQ(back.rule, RuleId(1));
  EXPECT_TRUE(std::ranges::equal(back.premises, std::vector{StateId(0), StateId(0)}));
  EXPECT_TRUE(AcceptsSomeTree(automaton));
  EXPECT_THROW(ToNondeterministic(automaton, 1), Undecided);

  automaton.transitions[kA][0] = move(0, k0);
  EXPECT_THROW(WithoutZeroMoves(automaton), Error);
}

constexpr size_t kStates = 4;

// Eliminates the sets of states that no symbol and no two live sets satisfy.
bool NaiveAcceptsSomeTree(const AlternatingAutomaton& automaton) {
  constexpr uint32_t kSets = 1 << kStates;
  std::array<uint32_t, 3> children{};
  size_t symbol = 0;
  const std::function<bool(FormulaId)> holds = [&](FormulaId id) {
    const auto& [connective, operands, move] = automaton.formulas[id];
    if (connective == Connective::kAnd) return std::ranges::all_of(operands, std::cref(holds));
    if (connective == Connective::kOr) return std::ranges::any_of(operands, std::cref(holds));
    return move.direction == 0 ? holds(automaton.transitions[move.state.index()][symbol])
                               : (children[move.direction] >> move.state.index() & 1) != 0;
  };
  for (std::vector<bool> live(kSets, true), next;; live = next) {
    next.assign(kSets, false);
    for (uint32_t choice = 0; choice < 2 * kSets * kSets; ++choice) {
      children = {0, choice % kSets, choice / kSets % kSets};
      symbol = choice / kSets / kSets;
      if (!live[children[1]] || !live[children[2]]) continue;
      uint32_t met = 0;
      for (size_t q = 0; q < kStates; ++q)
        met |= holds(automaton.transitions[q][symbol]) ? 1 << q : 0;
      for (uint32_t set = 0; set < kSets; ++set) next[set] = next[set] || (set & ~met) == 0;
    }
    if (next == live) return live[1];
  }
}

TEST(Alternating, TheTestOnTheFlyAgreesWithTheSubsetConstructionAndWithElimination) {
  unsigned empty = 0;
  for (unsigned seed = 0; seed < Seeds(120); ++seed) {
    std::mt19937 random(seed);
    AlternatingAutomaton automaton;
    for (size_t state = 0; state < kStates; ++state) {
      const std::function<FormulaId(int)> formula = [&](int depth) {
        if (depth > 0) {
          return automaton.formulas.Join(random() % 4 == 0 ? Connective::kOr : Connective::kAnd,
                                         {formula(depth - 1), formula(depth - 1)});
        }
        const size_t target = random() % kStates;
        const uint32_t direction = target > state ? random() % 3 : 1 + random() % 2;
        return random() % 5 == 0 ? kFalseFormula
                                 : automaton.formulas.Of({direction, StateId(target)});
      };
      automaton.transitions.push_back({formula(2), formula(2)});
    }
    const bool accepts = NaiveAcceptsSomeTree(automaton);
    empty += accepts ? 0 : 1;
    EXPECT_EQ(AcceptsSomeTree(automaton), accepts) << seed;
    EXPECT_EQ(HasLoopingRun(ToNondeterministic(automaton).automaton, All), accepts) << seed;
  }
  EXPECT_GT(empty, Seeds(120) / 10);
  EXPECT_LT(empty, Seeds(120) * 9 / 10);
}

using enum EnrichedAutomaton::Direction;

TEST(Enriched, MovesCountChildrenAndReachParentsAndRoots) {
  // A marked root with three children, of which two are marked, and a bare root.
  const std::vector<ForestNode> forest = {{.propositions = {0}}, {}, {0, {0}}, {0, {0}}, {0}};
  const auto accepts = [&](EnrichedAutomaton::Move first) {
    EnrichedAutomaton automaton;
    auto& formulas = automaton.formulas;
    automaton.states = {{"start", 0, formulas.And({formulas.Of({kHas, 0}), formulas.Of(first)})},
                        {"marked", 0, formulas.Of({kHas, 0})},
                        {"below a mark", 0, formulas.Of({kParent, 1})}};
    return Accepts(automaton, forest);
  };
  EXPECT_TRUE(accepts({kMoreThan, 1, 1}));
  EXPECT_FALSE(accepts({kMoreThan, 1, 2}));
  EXPECT_TRUE(accepts({kAllBut, 1, 1}));
  EXPECT_FALSE(accepts({kAllBut, 1, 0}));
  EXPECT_TRUE(accepts({kAllBut, 2, 0}));
  EXPECT_FALSE(accepts({kStay, 2}));
  EXPECT_TRUE(accepts({kSomeRoot, 1}));
  EXPECT_FALSE(accepts({kAllRoots, 1}));
}

TEST(Enriched, ACycleIsAcceptedIfItsLeastPriorityIsEven) {
  for (uint32_t priorities = 0; priorities < 64; ++priorities) {
    const uint32_t a = priorities % 4, b = priorities / 4 % 4, c = priorities / 16;
    EnrichedAutomaton automaton;
    auto& formulas = automaton.formulas;
    // The first state may go down and come back, or loop through the third.
    automaton.states = {
        {"a", a, formulas.Or({formulas.Of({kMoreThan, 1}), formulas.Of({kStay, 2})})},
        {"b", b, formulas.Of({kParent, 0})},
        {"c", c, formulas.Of({kSomeRoot, 0})}};
    EXPECT_EQ(Accepts(automaton, {{}, {0}}), std::min(a, b) % 2 == 0 || std::min(a, c) % 2 == 0);
  }
}

}  // namespace
}  // namespace elsat
