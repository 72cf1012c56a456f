// Rule files that follow edits, against fresh runs.

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <malloc.h>

#include <random>
#include <set>

#include "elsat/reasoner/conformance.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/plugin/solve.h"
#include "elsat/rules/registry.h"
#include "support/parsing.h"
#include "support/seeds.h"

namespace elsat {
namespace {

FullSolver SolverOfRules(const std::string& rules) {
  return rule_file::MakeSolver(Source::FromBytes(
      "elsat-rules 1 input facts axioms e(X, Y). f(X, Y). signature p(X, Y). q(X, Y). goal p " +
          rules,
      "test.rules"));
}

std::vector<std::string> CellsOf(const Listing& listing) {
  std::vector<std::string> cells;
  for (const uint32_t cell : listing.cells) cells.push_back(listing.terms[cell].text);
  return cells;
}

constexpr const char* kClosure = "rules a: e(X, Y) -> p(X, Y). b: p(X, Y), e(Y, Z) -> p(X, Z).";

class RuleEdits : public testing::TestWithParam<const char*> {};

TEST_P(RuleEdits, TheFollowerAnswersAsAFreshRunDoes) {
  const FullSolver solver = SolverOfRules(GetParam());
  for (unsigned seed = 0; seed < Seeds(4) && !HasFailure(); ++seed) {
    std::mt19937 random(seed);
    const Workers workers(static_cast<int>(1 + seed % 2));
    const std::unique_ptr<Follower> follower = solver.follow();
    std::set<std::string> facts;
    for (int step = 0; step < 30; ++step) {
      std::erase_if(facts, [&](const std::string&) { return random() % 5 == 0; });
      const Words words{absl::StrCat(random() % 7), absl::StrCat(random() % 7)};
      facts.insert(absl::StrCat("e(", words.first, ", ", words.second, ")."));
      const uint32_t first = random() % 7;
      facts.insert(absl::StrCat("f(", first, ", ", random() % 7, ")."));
      const Source source = Source::FromBytes(absl::StrJoin(facts, "\n"), "facts");
      SCOPED_TRACE(source.text());
      const Words reverse{words.second, words.first};
      Job job{Job::Aim::kDecide, workers, {}, {&source, 1}};
      for (const char* const predicate : {"p", "q", "e"}) {
        const std::optional<Listing> listing = follower->List(job, predicate);
        ASSERT_EQ(!listing, std::string_view(GetParam()).find("asked") != std::string::npos);
        if (!listing) break;
        ASSERT_EQ(CellsOf(*listing), CellsOf(solver.list(job, predicate)));
      }
      if (step % 2 == 0) job.words = {&reverse, 1};
      const std::optional<Solution> followed = follower->Solve(job);
      const Solution fresh = solver.solve(job);
      ASSERT_TRUE(followed);
      ASSERT_EQ(std::tie(followed->clash, followed->holds, followed->claims),
                std::tie(fresh.clash, fresh.holds, fresh.claims));
      ASSERT_EQ(followed->axioms.size(), facts.size());
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Programs, RuleEdits,
    testing::Values(
        kClosure,
        "rules a: e(X, Y) -> p(X, Y). b: p(X, Y), p(Y, Z) -> p(X, Z), q(Z, Z). "
        "clashes c: q(X, X), f(X, X).",
        "rules a: e(X, Y), f(X, Z) -> p(Y, Z). b: p(X, Y), p(X, Z) -> q(Y, Z) when Y < Z.",
        "rules a: e(X, Y) -> p(X, Y). b: p(X, Y), f(X, Z) -> p(X, Y + Z) when Y + Z < 12. "
        "c: p(X, Y), e(Y - 1, _) -> q(X, 0 - Y).",
        "rules a: e(X, Y) -> q(X, pair(X, Y + 1)). b: q(_, pair(X, Y)), f(X, _) -> p(Y, X).",
        "rules a: -> q(X, 9) when occurs(X). b: q(X, _), e(Y, Y) -> p(X, Y). c: -> p(1, 2).",
        "rules a: -> p(X, X) when asked(X, _). b: p(X, Y), e(Y, Z) -> p(X, Z)."));

TEST(RuleEdits, AWordThatHasLeftTheInputIsLeftToTheFreshRunToRefuse) {
  const FullSolver solver = SolverOfRules(kClosure);
  const Workers workers(1);
  const std::unique_ptr<Follower> follower = solver.follow();
  const Words words{"a", "c"};
  for (const bool there : {true, false, true}) {
    const Source source = Source::FromBytes(there ? "e(a, b). e(b, c)." : "e(a, b).", "facts");
    const Job job{Job::Aim::kDecide, workers, {}, {&source, 1}, {&words, 1}};
    EXPECT_EQ(follower->Solve(job).has_value(), there);
  }
}

std::string ChainOfFacts(int length, int gap) {
  std::string text;
  for (int at = 0; at < length; ++at) {
    if (at != gap) absl::StrAppend(&text, "e(", at, ", ", at + 1, ").\n");
  }
  return text;
}

struct EditedChain {
  explicit EditedChain(int length)
      : source(Source::FromBytes(ChainOfFacts(length, -1), "facts")),
        reasoner(ontology, {.make_logic = FactoryOf(EntryOf(SolverOfRules(kClosure))),
                            .sources = {&source, 1}}) {
    reasoner.IsConsistent();
  }

  size_t PathsIn(const std::string& facts) {
    source = Source::FromBytes(facts, "facts");
    reasoner.Replace({&source, 1});
    return reasoner.logic().List("p").size;
  }

  Ontology ontology;
  Source source;
  Reasoner reasoner;
};

TEST(RuleEdits, TheDerivingFollowsTheChangeAndALargeOneStartsAfresh) {
  EditedChain chain(300);
  EXPECT_EQ(chain.PathsIn(ChainOfFacts(300, -1)), 300U * 301 / 2);
  const uint64_t before = chain.reasoner.statistics().assertions;
  EXPECT_EQ(chain.PathsIn(ChainOfFacts(300, 0)), 299U * 300 / 2);
  EXPECT_LT(chain.reasoner.statistics().assertions - before, 1000U);
  EXPECT_EQ(chain.PathsIn(ChainOfFacts(300, 150)), 150U * 151 / 2 + 149 * 150 / 2);
  EXPECT_EQ(chain.PathsIn(ChainOfFacts(300, -1)), 300U * 301 / 2);
}

// The sanitizers have heaps of their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST(RuleEdits, AHundredThousandThatCancelOutLeaveTheMemoryAsItWas) {
  EditedChain chain(5);
  const auto most_bytes_during = [&](int edits) {
    size_t most = 0;
    for (int at = 0; at < edits; ++at) {
      chain.PathsIn(ChainOfFacts(5, at % 6));
      if (at % 1000 == 0) most = std::max(most, mallinfo2().uordblks + mallinfo2().hblkhd);
    }
    return most;
  };
  const size_t early = most_bytes_during(10'000);
  EXPECT_LT(most_bytes_during(90'000), early + 90'000);
}
#endif

TEST(RuleEdits, AnOntologyIsNotClassifiedAnew) {
  std::string chain;
  for (int at = 0; at < 50; ++at) absl::StrAppend(&chain, "SubClassOf(:C", at + 1, " :C", at, ")");
  Ontology ontology = OntologyOf(chain);
  Reasoner reasoner(ontology, {.make_logic = FactoryOf(LoadLogic(ELSAT_DATA_DIR "/el.rules"))});
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:A :C1)"));
  const size_t nodes = reasoner.Classify().size();
  const uint64_t before = reasoner.statistics().assertions;
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:B :C1)"));
  EXPECT_EQ(reasoner.Classify().size(), nodes + 1);
  EXPECT_LT(reasoner.statistics().assertions - before, 100U);
}

// These rules find the type of :a only if :B is asked about together with it.
TEST(RuleEdits, RulesThatDependOnTheQuestionsAreAskedAsInAFreshRun) {
  const LogicEntry logic = EntryOf(rule_file::MakeSolver(Source::FromBytes(
      "elsat-rules 1 input ontology signature under(C, D). goal under rules "
      "a: -> under(C, C) when asked(C, _). b: under(C, D), SubClassOf(D, E) -> under(C, E). "
      "c: under(A, A), ClassAssertion(ObjectSomeValuesFrom(_, B), A), under(B, C) -> under(A, C).",
      "test.rules")));
  Ontology ontology =
      OntologyOf("ClassAssertion(ObjectSomeValuesFrom(:r :B) :a) SubClassOf(:B :C)");
  Reasoner reasoner(ontology, {.make_logic = FactoryOf(logic)});
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:X :Y)"));
  EXPECT_EQ(reasoner.Realize().types, Reasoner(ontology, reasoner.options()).Realize().types);
}

TEST(RuleEdits, AConstantOfTheRulesBecomesAClass) {
  const LogicEntry logic = EntryOf(rule_file::MakeSolver(
      Source::FromBytes("elsat-rules 1 input ontology signature under(C, D). goal under "
                        "rules a: SubClassOf(C, <urn:late>), SubClassOf(C, D) -> under(D, C).",
                        "test.rules")));
  Ontology ontology = OntologyOf("SubClassOf(:A :B) SubClassOf(:C :D)");
  Reasoner reasoner(ontology, {.make_logic = FactoryOf(logic)});
  const size_t nodes = reasoner.Classify().size();
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:A :D)"));
  EXPECT_EQ(reasoner.Classify().size(), nodes);
  reasoner.Add(AxiomIn(ontology, "SubClassOf(:C <urn:late>)"));
  EXPECT_EQ(reasoner.Classify().size(), nodes - 1);  // C, D and the new class are one
}

// Each line "a b" or axiom SubClassOf(a b) puts a under b, and under all that b is under.
template <typename Input>
struct Chains {
  static inline bool forgetful = false;
  static constexpr const char* kName = "chains";
  static constexpr const char* kSummary = "";
  static constexpr std::array kConstructs = {"SubClassOf"};
  using Assertion = std::tuple<uint32_t, uint32_t, bool>;  // the last marks a copy for the second
  using Context = std::set<Assertion>;

  explicit Chains(Input& input) { Reread(input); }
  bool Reread(TextInput& input) {
    told.clear();
    Location place{input.sources[0].name()};
    for (const std::string& line :
         std::vector<std::string>(absl::StrSplit(std::string(input.sources[0].text()), '\n'))) {
      ++place.line;
      if (!line.empty())
        told.emplace_back(Assertion(line[0], line[2], false), input.AddAxiom(line, place));
    }
    return true;
  }
  bool Reread(OntologyInput& input) {
    told.clear();
    for (const AxiomId axiom : input.axioms) {
      const auto sides = input.ontology.terms().operands(input.ontology.term(axiom));
      told.emplace_back(Ask(Inclusion{sides[0], sides[1]}), axiom);
    }
    return true;
  }

  static ContextId Home(Assertion one) {
    return ContextId(get<2>(one) ? get<1>(one) : get<0>(one));
  }
  static bool Add(Context& context, Assertion one) { return context.insert(one).second; }
  static bool IsClash(Assertion /*one*/) { return false; }
  void Initialize(auto& out) const {
    for (const auto& [one, axiom] : told) out.Derive(one, 0, axiom);
  }
  static void Apply(Context& context, Assertion one, auto& out) {
    if (!get<2>(one)) out.Notify(Assertion(get<0>(one), get<1>(one), true));
    for (const Assertion& other : context) {
      if (get<2>(one) == get<2>(other)) continue;
      const auto [a, b, copy] = get<2>(one) ? one : other;
      const uint32_t c = get<1>(get<2>(one) ? other : one);
      out.Derive(Assertion(a, c, false), 0, AxiomId(), Assertion(a, b, false),
                 Assertion(b, c, false));
    }
  }
  static void Withdraw(Context& context, Assertion one, auto& out) {
    if (!forgetful) Apply(context, one, out);
    context.erase(one);
  }

  static std::vector<RuleInfo> Rules() { return {{"chain", ""}}; }
  static std::string Describe(Assertion /*one*/) { return ""; }
  static Assertion Ask(const Words& words) { return {words.first[0], words.second[0], false}; }
  static Assertion Ask(Inclusion one) { return {one.sub.index(), one.super.index(), false}; }
  static void Superclasses(const Context& context, TermId /*sub*/, std::vector<TermId>& out) {
    for (const auto& [sub, super, copy] : context) {
      if (!copy) out.emplace_back(super);
    }
  }

  std::vector<std::pair<Assertion, AxiomId>> told;
};

template <typename Input>
std::string FailureOfChains(bool forgetful) {
  Chains<Input>::forgetful = forgetful;
  const auto generate = [](unsigned /*seed*/) -> Trial {
    if (std::same_as<Input, TextInput>) return {"", {"a b", "b c", "c d"}, "", {{"a", "d"}}};
    return {"Prefix(:=<urn:>) Ontology(Declaration(Class(:a)) Declaration(Class(:d))",
            {"SubClassOf(:a :b)", "SubClassOf(:b :c)", "SubClassOf(:c :d)"},
            ")",
            {{"a", "d"}}};
  };
  return CheckConformance(EntryOf(SolverFor<Chains<Input>>()), generate, 8).failure;
}

TEST(RuleEdits, TheConformanceTestFindsAWithdrawalThatStatesNothing) {
  EXPECT_EQ(FailureOfChains<TextInput>(/*forgetful=*/false), "");
  EXPECT_EQ(FailureOfChains<OntologyInput>(/*forgetful=*/false), "");
  EXPECT_THAT(FailureOfChains<TextInput>(/*forgetful=*/true), testing::HasSubstr("after edits"));
  EXPECT_THAT(FailureOfChains<OntologyInput>(/*forgetful=*/true),
              testing::HasSubstr("after edits"));
}

}  // namespace
}  // namespace elsat
