// Resolution, congruence closure, rule files and EL: each against its semantics, and under the
// conformance test.

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "elsat/reasoner/conformance.h"
#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/theory.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/plugin/boundary.h"
#include "support/parsing.h"
#include "support/seeds.h"

namespace elsat {
namespace {

using absl::StrCat;

Theory TheoryOf(const LogicEntry& logic, const Trial& trial) {
  std::vector<Source> sources;
  sources.push_back(Source::FromBytes(
      StrCat(trial.head, "\n", absl::StrJoin(trial.axioms, "\n"), "\n", trial.tail), "input"));
  return {logic, std::move(sources), {.threads = 2}};
}

void ExpectConformance(const LogicEntry& logic, const std::function<Trial(unsigned)>& generate,
                       unsigned seeds) {
  const Conformance result = CheckConformance(logic, generate, Seeds(seeds));
  EXPECT_EQ(result.failure, "");
  EXPECT_GT(result.with_alternatives, 4U);
}

struct RandomCnf {
  RandomCnf(unsigned seed, unsigned variables, size_t count, unsigned longest)
      : trial{StrCat("p cnf ", variables, " ", count)} {
    std::mt19937 random(seed);
    while (clauses.size() < count) {
      std::vector<int>& clause = clauses.emplace_back(1 + random() % longest);
      if (longest > 2 && clause.size() == 1) clause.resize(3);
      for (int& literal : clause) literal = static_cast<int>(1 + random() % variables);
      for (int& literal : clause) literal *= random() % 2 == 0 ? 1 : -1;
      trial.axioms.push_back(absl::StrJoin(clause, " ") + " 0");
    }
  }

  bool HoldsUnder(uint32_t assignment) const {
    const auto is_true = [&](int one) {
      return (assignment >> (std::abs(one) - 1) & 1) == (one > 0);
    };
    return std::ranges::all_of(clauses,
                               [&](const auto& one) { return std::ranges::any_of(one, is_true); });
  }

  // Over at most eight variables.
  bool IsSatisfiable() const {
    uint32_t row = 0;
    while (row < 256 && !HoldsUnder(row)) ++row;
    return row < 256;
  }

  Trial trial;
  std::vector<std::vector<int>> clauses;
};

TEST(Resolution, AgreesWithTruthTables) {
  std::array<size_t, 2> outcomes = {};
  for (unsigned seed = 0; seed < Seeds(200); ++seed) {
    const RandomCnf cnf(seed, 8, 20 + seed % 20, 3);
    const bool satisfiable = cnf.IsSatisfiable();
    ASSERT_EQ(TheoryOf(LogicNamed("resolution"), cnf.trial).IsConsistent(), satisfiable) << seed;
    ++outcomes[satisfiable ? 1 : 0];
  }
  EXPECT_THAT(outcomes, testing::Each(testing::Gt(30U)));
}

TEST(Resolution, TheCoresOfADenseFormulaAreUnsatisfiableAndMinimal) {
  const RandomCnf cnf(1, 8, 90, 5);
  const auto is_satisfiable = [&](const AxiomSet& axioms, AxiomId without) {
    RandomCnf part(0, 8, 0, 3);
    for (const AxiomId axiom : axioms) {
      if (axiom != without) part.clauses.push_back(cnf.clauses[axiom.index()]);
    }
    return part.IsSatisfiable();
  };
  Theory theory = TheoryOf(LogicNamed("resolution"), cnf.trial);
  const Derivations derivations = theory.Derive({});
  EXPECT_GT(derivations.automaton.transition_count(), 20 * cnf.clauses.size());
  const std::vector<AxiomSet> cores = theory.Explain(derivations, 0).justifications.sets;
  EXPECT_EQ(cores.size(), 5U);
  EXPECT_TRUE(std::ranges::is_sorted(cores, {}, &AxiomSet::size));
  for (const AxiomSet& core : cores) {
    EXPECT_FALSE(is_satisfiable(core, AxiomId()));
    for (const AxiomId axiom : core) EXPECT_TRUE(is_satisfiable(core, axiom));
  }
}

TEST(Resolution, PassesTheConformanceTest) {
  const auto generate = [](unsigned seed) {
    return (seed % 10 == 0 ? RandomCnf(seed, 150, 120, 2) : RandomCnf(seed, 3, 8, 2 + seed % 2))
        .trial;
  };
  ExpectConformance(LogicNamed("resolution"), generate, 40);
}

// Terms over some constants, the unary f and the binary g, each made of earlier ones.
struct RandomEqualities {
  RandomEqualities(unsigned seed, size_t constants, size_t applications, size_t count) {
    std::mt19937 random(seed);
    trial.head = "(declare-sort U 0) (declare-fun f (U) U) (declare-fun g (U U) U)";
    for (arguments.resize(constants); texts.size() < constants;) {
      trial.head += StrCat("(declare-const ", texts.emplace_back(StrCat("c", texts.size())), " U)");
    }
    while (texts.size() < constants + applications) {
      std::vector<size_t>& own = arguments.emplace_back(1 + random() % 2);
      std::string text = own.size() == 1 ? "(f" : "(g";
      for (size_t& one : own) text += ' ' + texts[one = random() % texts.size()];
      texts.push_back(text + ')');
    }
    while (trial.axioms.size() < count) {
      const size_t a = random() % constants;
      const size_t b = random() % texts.size();
      equalities.emplace_back(a, b);
      trial.axioms.push_back(StrCat("(assert (= ", texts[a], " ", texts[b], "))"));
    }
  }

  // By union-find, comparing all pairs of applications until nothing changes.
  std::vector<size_t> Classes() const {
    std::vector<size_t> leader(texts.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto unite = [&](size_t a, size_t b) {
      const size_t from = leader[a];
      const size_t to = leader[b];
      std::ranges::replace(leader, from, to);
      return from != to;
    };
    for (const auto& [a, b] : equalities) unite(a, b);
    const auto same = [&](size_t a, size_t b) { return leader[a] == leader[b]; };
    for (bool changed = true; std::exchange(changed, false);) {
      for (size_t a = 0; a < texts.size(); ++a) {
        for (size_t b = 0; b < a && !arguments[a].empty(); ++b) {
          if (std::ranges::equal(arguments[a], arguments[b], same)) changed |= unite(a, b);
        }
      }
    }
    return leader;
  }

  Trial trial;
  std::vector<std::string> texts;
  std::vector<std::vector<size_t>> arguments;
  std::vector<std::pair<size_t, size_t>> equalities;
};

TEST(Congruence, AgreesWithUnionFind) {
  size_t equal = 0;
  for (unsigned seed = 0; seed < Seeds(100); ++seed) {
    RandomEqualities input(seed, 4, 12, 2 + seed % 5);
    const std::vector<size_t> classes = input.Classes();
    for (size_t a = 0; a + 1 < classes.size(); ++a) {
      const size_t b = classes.size() - 1 - seed % 4;
      input.trial.tail = StrCat("(assert (distinct ", input.texts[a], " ", input.texts[b], "))");
      ASSERT_EQ(TheoryOf(LogicNamed("congruence"), input.trial).IsConsistent(),
                classes[a] != classes[b])
          << seed << input.trial.tail;
      equal += a != b && classes[a] == classes[b] ? 1 : 0;
    }
  }
  EXPECT_GT(equal, 100U);
}

TEST(Congruence, PassesTheConformanceTest) {
  const auto generate = [](unsigned seed) {
    RandomEqualities input =
        seed % 10 == 0 ? RandomEqualities(seed, 100, 60, 70) : RandomEqualities(seed, 3, 5, 5);
    const std::vector<std::string>& terms = input.texts;
    input.trial.axioms.push_back(StrCat("(assert (distinct c0 ", terms[4], " ", terms[6], "))"));
    input.trial.questions = {{terms[5], terms[7]}};
    return input.trial;
  };
  ExpectConformance(LogicNamed("congruence"), generate, 40);
}

// A large one has a tree of fillers below :A0, which is work for several threads.
Trial OntologyTrial(const RandomOntology& random, std::vector<std::string> axioms, bool large) {
  for (int at = 1; large && at < 100; ++at) {
    axioms.push_back(StrCat("SubClassOf(:A", at / 2, " ObjectSomeValuesFrom(:s0 :A", at, "))"));
  }
  const std::string frame = random.Document({"@", "Declaration(ObjectProperty(:r0))"});
  return {frame.substr(0, frame.find('@')),
          std::move(axioms),
          frame.substr(frame.find('@') + 1),
          {{"A0", "A1"}, {"A2", "r0 some A0"}, {"A1 and r0 some A2", "A0 and A2"}}};
}

TEST(El, PassesTheConformanceTest) {
  const auto generate = [](unsigned seed) {
    RandomOntology random(seed, {.classes = 3, .individuals = seed % 2 == 1});
    std::vector<std::string> axioms;
    while (axioms.size() < 6) axioms.push_back(random.Axiom());
    return OntologyTrial(random, axioms, seed % 10 == 0);
  };
  ExpectConformance(LogicNamed("el"), generate, 80);
}

std::vector<std::string> PlainAxioms(RandomOntology& random, size_t count) {
  std::vector<std::string> axioms;
  while (axioms.size() < count) {
    const std::string axiom = random.Axiom();
    const bool plain = axiom.starts_with("SubClassOf") || axiom.starts_with("EquivalentClasses");
    if (plain && axiom.find("Nothing") == std::string::npos) axioms.push_back(axiom);
  }
  return axioms;
}

TEST(RuleFiles, TheRulesForPlainElAgreeWithTheBuiltInLogic) {
  const LogicEntry rules = LoadLogic(ELSAT_DATA_DIR "/el.rules");
  for (unsigned seed = 0; seed < Seeds(60) && !HasFailure(); ++seed) {
    RandomOntology random(seed, {.classes = 6});
    const std::string text = random.Document(PlainAxioms(random, 9));
    SCOPED_TRACE(text);
    Ontology ontology = ParseOntology(text);
    const Names names(ontology);
    Reasoner built_in(ontology, {.threads = 1});
    Reasoner ruled(ontology, {.threads = 2, .make_logic = rules.make});
    EXPECT_THAT(ruled.Gaps(), testing::IsEmpty());
    const TermId sub = ExpressionIn(ontology, ":A0");
    ASSERT_EQ(ruled.Superclasses(sub), built_in.Superclasses(sub));
    for (const TermId super : built_in.Superclasses(sub)) {
      const auto justify = [&](Reasoner& reasoner) {
        return Explainer(reasoner, names).Explain({sub, super}, {.limit = 0}).justifications.sets;
      };
      EXPECT_THAT(justify(ruled), testing::UnorderedElementsAreArray(justify(built_in)));
    }
  }
}

TEST(RuleFiles, TheRulesForPlainElPassTheConformanceTest) {
  const auto generate = [](unsigned seed) {
    RandomOntology random(seed, {.classes = 3});
    return OntologyTrial(random, PlainAxioms(random, 5), seed % 10 == 0);
  };
  ExpectConformance(LoadLogic(ELSAT_DATA_DIR "/el.rules"), generate, 30);
}

// Joins of three and four premises, away from home, without a shared term, and on built terms.
constexpr const char* kJoins = R"(
  elsat-rules 1 input facts
  axioms edge(X, Y).
  signature step(X, Y). path(X, Y). wrapped(T). loop(X). odd(X, Y).
  goal odd
  initialization step: edge(X, Y) -> step(X, Y), path(X, Y).
  rules
    join: path(X, Y), path(Y, Z) -> path(X, Z).
    loop: path(X, X) -> loop(X).
    wrap: step(X, Z), step(Y, Z) -> wrapped(pair(X, Y)) when X != Y.
    odd: wrapped(pair(X, Y)), loop(W), step(Y, V), step(V, n0) -> odd(X, W).
  clashes triangle: step(X, Y), step(Y, Z), step(Z, X) when X != Y.
)";

LogicEntry LogicOf(const std::string& rules) {
  return EntryOf(rule_file::MakeSolver(Source::FromBytes(rules, "my.rules")));
}

struct RandomGraph {
  RandomGraph(unsigned seed, size_t nodes, size_t edges)
      : step(nodes, std::vector<bool>(nodes)), trial{.questions = {{"n1", "n2"}, {"n2", "n0"}}} {
    std::mt19937 random(seed);
    for (size_t at = 0; at < edges; ++at) {
      const size_t from = at < nodes ? at : random() % nodes;
      const size_t to = random() % nodes;
      step[from][to] = true;
      trial.axioms.push_back(StrCat("edge(n", from, ", n", to, ")."));
    }
  }

  std::vector<std::vector<bool>> step;
  Trial trial;
};

TEST(RuleFiles, JoinsGiveWhatNestedLoopsDo) {
  constexpr size_t kNodes = 5;
  const LogicEntry logic = LogicOf(kJoins);
  const auto some = [](auto holds) {
    return std::ranges::any_of(std::array<size_t, kNodes>{0, 1, 2, 3, 4}, holds);
  };
  for (unsigned seed = 0; seed < Seeds(40); ++seed) {
    const RandomGraph graph(seed, kNodes, 7);
    const auto& step = graph.step;
    auto path = step;
    for (size_t k = 0; k < kNodes * kNodes * kNodes; ++k) {
      const size_t via = k / kNodes / kNodes, from = k / kNodes % kNodes, to = k % kNodes;
      if (path[from][via] && path[via][to]) path[from][to] = true;
    }
    Theory theory = TheoryOf(logic, graph.trial);
    for (size_t pair = 0; pair < kNodes * kNodes; ++pair) {
      const size_t x = pair / kNodes, w = pair % kNodes;
      const bool odd = path[w][w] && some([&](size_t y) {
                         return x != y &&
                                some([&](size_t z) { return step[x][z] && step[y][z]; }) &&
                                some([&](size_t v) { return step[y][v] && step[v][0]; });
                       });
      ASSERT_EQ(theory.Holds({StrCat("n", x), StrCat("n", w)}), odd) << seed;
    }
  }
}

TEST(RuleFiles, JoinsPassTheConformanceTest) {
  const auto generate = [](unsigned seed) {
    return (seed % 10 == 0 ? RandomGraph(seed, 70, 80) : RandomGraph(seed, 3, 6)).trial;
  };
  ExpectConformance(LogicOf(kJoins), generate, 30);
}

TEST(Plugins, TheLayoutIsStillThatOfTheFirstInterface) {
#if defined(__x86_64__) && defined(__GLIBCXX__) && !defined(_GLIBCXX_DEBUG)
  EXPECT_EQ(kPluginLayout, 5'572'939'096U);
#else
  GTEST_SKIP() << "the layout is on record for x86-64 with libstdc++";
#endif
}

TEST(Conformance, APremiseThatIsNotCitedIsFoundOut) {
  const LogicEntry careless = LogicOf(
      "elsat-rules 1 input facts axioms edge(X, Y). signature path(X, Y). goal path "
      "rules first: edge(X, Y) -> path(X, Y). next: edge(Y, Z) -> path(X, Z) when path(X, Y).");
  const auto generate = [](unsigned seed) { return RandomGraph(seed, 4, 5).trial; };
  EXPECT_THAT(CheckConformance(careless, generate, 20).failure,
              testing::HasSubstr("a justification does not suffice"));
}

}  // namespace
}  // namespace elsat
