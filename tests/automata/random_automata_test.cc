// Every algorithm on seeded random automata, against naive iteration over all axiom subsets.

#include <gtest/gtest.h>

#include <random>

#include "elsat/automata/bdd.h"
#include "elsat/automata/circuit.h"
#include "elsat/automata/export.h"
#include "elsat/automata/minimal/minimal_sets.h"
#include "elsat/automata/proof.h"
#include "elsat/automata/weights.h"
#include "support/subsets.h"

namespace elsat {
namespace {

constexpr uint32_t kAxioms = 7;

TreeAutomaton RandomAutomaton(std::mt19937& random) {
  const size_t states = 2 + random() % 9;
  TreeAutomaton::Builder builder;
  builder.AddStates(states);
  builder.AddInitial(StateId(0));
  if (random() % 8 == 0) builder.AddInitial(StateId(1));
  for (size_t left = states * (1 + random() % 4); left > 0; --left) {
    std::vector<StateId> premises(random() % 7 / 2);
    for (StateId& premise : premises) premise = StateId(random() % states);
    std::vector<AxiomId> axioms((1 + random() % 4) / 2);
    for (AxiomId& axiom : axioms) axiom = AxiomId(random() % kAxioms);
    builder.AddTransition(StateId(random() % states), premises, axioms, RuleId(random() % 2));
  }
  return builder.Build();
}

// The number of transitions in the smallest run, counted as a tree. With `looping`, 0 for any run.
double SmallestRun(const TreeAutomaton& automaton, uint32_t mask, bool looping = false) {
  std::vector<double> size(automaton.state_count(), looping ? 0 : kForbidden);
  for (std::vector<double> before; before != size;) {
    before = std::exchange(size, std::vector<double>(size.size(), kForbidden));
    for (size_t at = 0; at < automaton.transition_count(); ++at) {
      const Transition transition = automaton.transition(TransitionId(at));
      double sum = looping ? 0 : 1;
      for (const AxiomId axiom : transition.axioms)
        sum += mask >> axiom.index() & 1 ? 0 : kForbidden;
      for (const StateId premise : transition.premises) sum += before[premise.index()];
      size[transition.head.index()] = std::min(size[transition.head.index()], sum);
    }
  }
  double smallest = kForbidden;
  for (const StateId goal : automaton.initial()) {
    if (goal) smallest = std::min(smallest, size[goal.index()]);
  }
  return smallest;
}

TruthTable Tabulate(const std::function<bool(uint32_t)>& follows) {
  std::vector<AxiomId> axioms(kAxioms);
  for (uint32_t at = 0; at < kAxioms; ++at) axioms[at] = AxiomId(at);
  return {axioms, follows};
}

struct Case {
  TreeAutomaton automaton;
  TruthTable table;
  std::mt19937 random;
};

void ForEachCase(uint32_t count, const std::function<void(Case&)>& check) {
  for (uint32_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const TreeAutomaton automaton = RandomAutomaton(random);
    const auto accepts = [&](uint32_t mask) { return SmallestRun(automaton, mask) != kForbidden; };
    Case one{automaton, Tabulate(accepts), random};
    check(one);
  }
}

void ExpectSame(const Circuit& circuit, const TruthTable& table) {
  for (uint32_t mask = 0; mask <= table.all(); ++mask) {
    ASSERT_EQ(circuit.Evaluate([&](AxiomId axiom) { return (mask & table.Bit(axiom)) != 0; }),
              table.Holds(mask));
  }
}

void ExpectSmallestFirst(const std::vector<AxiomSet>& found, const TruthTable::Family& expected) {
  EXPECT_EQ(TruthTable::Family(found.begin(), found.end()), expected);
  EXPECT_EQ(found.size(), expected.size());
  EXPECT_TRUE(std::ranges::is_sorted(found, {}, &AxiomSet::size));
}

TEST(RandomAutomata, TrimmingKeepsJustTheStatesOfAcceptingRuns) {
  ForEachCase(200, [](Case& one) {
    EXPECT_EQ(IsEmpty(one.automaton), !one.table.Holds(one.table.all()));
    const auto [trimmed, old_states] = Trim(one.automaton);
    EXPECT_TRUE(std::ranges::is_sorted(old_states));
    EXPECT_EQ(ProductiveStates(trimmed), std::vector<bool>(trimmed.state_count(), true));
    EXPECT_EQ(Restrict(trimmed, trimmed.initial()).automaton, trimmed);
    for (uint32_t mask = 0; mask <= one.table.all(); ++mask) {
      ASSERT_EQ(SmallestRun(trimmed, mask) != kForbidden, one.table.Holds(mask));
    }
  });
}

TEST(RandomAutomata, JustificationsAndRepairsAreTheMinimalSetsSmallestFirst) {
  size_t with_several = 0;
  ForEachCase(1500, [&](Case& one) {
    std::vector<AxiomSet> found;
    const auto collect = [&](const AxiomSet& set) {
      found.push_back(set);
      return true;
    };
    ForEachJustification(one.automaton, collect);
    ExpectSmallestFirst(found, one.table.Justifications());
    with_several += found.size() > 2;
    found.clear();
    ForEachRepair(one.automaton, collect);
    ExpectSmallestFirst(found, one.table.Repairs());
  });
  EXPECT_GT(with_several, 100);
}

TEST(RandomAutomata, TheFormulaMeansTheLeastFixpoint) {
  ForEachCase(500, [](Case& one) {
    ExpectSame(PinpointingFormula(one.automaton), one.table);
    FormulaWeights formulas;
    const auto variable = [&](AxiomId axiom) { return formulas.Variable(axiom); };
    ExpectSame(formulas.Extract(Behaviour(one.automaton, formulas, variable)), one.table);
  });
}

TEST(RandomAutomata, TheDualLoopingBehaviourPinpointsEmptiness) {
  ForEachCase(300, [](Case& one) {
    FormulaWeights formulas;
    Dual<FormulaWeights> dual{formulas};
    const auto variable = [&](AxiomId axiom) { return formulas.Variable(axiom); };
    const auto has_no_run = [&](uint32_t forbidding) {
      return SmallestRun(one.automaton, ~forbidding, /*looping=*/true) == kForbidden;
    };
    ExpectSame(formulas.Extract(LoopingBehaviour(one.automaton, dual, variable)),
               Tabulate(has_no_run));
  });
}

TEST(RandomAutomata, TruthDegreesAndProbabilitiesAreExact) {
  ForEachCase(300, [](Case& one) {
    std::vector<double> numbers(kAxioms);
    for (double& number : numbers) number = static_cast<double>(one.random() % 11) / 10;
    const auto number = [&](AxiomId axiom) { return numbers[axiom.index()]; };
    const auto likely = [&](AxiomId axiom) { return number(axiom) > 0.3; };
    BooleanWeights truth;
    EXPECT_EQ(Behaviour(one.automaton, truth, likely),
              one.table.Holds(one.table.MaskWhere(likely)));
    FuzzyWeights fuzzy;
    EXPECT_EQ(Behaviour(one.automaton, fuzzy, number), one.table.Degree(number));
    EXPECT_NEAR(Probability(one.automaton, number), one.table.Probability(number), 1e-12);
  });
}

// A user's own weights, of finite height but not absorptive: the axioms that some run uses.
struct UsedAxioms {
  using Value = std::optional<uint32_t>;  // no value: there is no run
  static constexpr Convergence kConvergence = Convergence::kFiniteHeight;
  static Value Zero() { return std::nullopt; }
  static Value One() { return 0; }
  static Value Plus(Value a, Value b) { return a && b ? *a | *b : a ? a : b; }
  static Value Times(Value a, Value b) { return a && b ? *a | *b : Zero(); }
};

TEST(RandomAutomata, ASemiringOfFiniteHeightComputesTheKernel) {
  ForEachCase(200, [](Case& one) {
    UsedAxioms used;
    uint32_t kernel = 0;
    for (const AxiomId axiom : Trim(one.automaton).automaton.Axioms())
      kernel |= one.table.Bit(axiom);
    const auto bit = [&](AxiomId axiom) { return one.table.Bit(axiom); };
    EXPECT_EQ(Behaviour(one.automaton, used, bit).value_or(0), kernel);
  });
}

double TreeCost(const TreeAutomaton& automaton, double (*cost)(const Transition&)) {
  std::vector<double> costs(automaton.state_count(), kForbidden);
  double last = kForbidden;
  for (const TransitionId id : CheapestProof(automaton, cost)) {
    const Transition transition = automaton.transition(id);
    last = cost(transition);
    for (const StateId premise : transition.premises) last += costs[premise.index()];
    costs[transition.head.index()] = last;
  }
  return last;
}

TEST(RandomAutomata, TheCheapestProofIsCheapest) {
  ForEachCase(300, [](Case& one) {
    EXPECT_EQ(TreeCost(one.automaton, [](const Transition&) { return 1.0; }),
              SmallestRun(one.automaton, one.table.all()));
    CostWeights costs;
    EXPECT_EQ(
        TreeCost(one.automaton, [](const Transition& t) -> double { return t.axioms.size(); }),
        Behaviour(one.automaton, costs, [](AxiomId) { return 1.0; }));
  });
}

TEST(RandomAutomata, JsonIsReadBackWithTheSameBehaviour) {
  ForEachCase(50, [](Case& one) {
    LabelledAutomaton labelled{one.automaton, {}, {"first", "second"}};
    labelled.states.assign(one.automaton.state_count(), "A ⊑ \"B\"");
    for (const AxiomId axiom : one.automaton.Axioms()) labelled.axioms[axiom] = {"x", {{"f", 3}}};
    const LabelledAutomaton read = AutomatonFromJson(ToJson(labelled));
    EXPECT_EQ(read.automaton, one.automaton);
    EXPECT_EQ(ToJson(read), ToJson(labelled));
    ExpectSame(PinpointingFormula(read.automaton), one.table);
  });
}

}  // namespace
}  // namespace elsat
