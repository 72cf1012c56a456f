// Each input here would take hours or all the memory there is, mostly inside one loop. So a test
// ends only if that loop looks at its cancellation.

#include <absl/strings/str_cat.h>
#include <absl/strings/substitute.h>
#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "elsat/reasoner/explain/explainer.h"
#include "elsat/reasoner/theory.h"
#include "elsat/rules/calculi/rule_file/rule_file.h"
#include "elsat/rules/search/folp/automaton.h"
#include "elsat/rules/search/folp/reader.h"
#include "elsat/rules/search/folp/search/emptiness.h"
#include "support/parsing.h"

namespace elsat {
namespace {

// Cancels once the work is under way.
struct Alarm {
  Cancellation cancellation;
  std::jthread thread{[this] {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    cancellation.Cancel();
  }};
};

// The pattern with each number below `count` for $0, and the next one for $1.
std::string Repeated(int count, const char* pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) absl::SubstituteAndAppend(&text, pattern, i, i + 1);
  return text;
}

void ClassifyUntilCancelled(const char* logic, const std::string& axioms) {
  Ontology ontology = OntologyOf(axioms);
  const Alarm alarm;
  const ReasonerOptions options{.logic = logic, .cancellation = alarm.cancellation};
  EXPECT_THROW(Reasoner(ontology, options).Classify(), Undecided) << logic;
}

void DecideUntilCancelled(const LogicEntry& logic, const std::string& text) {
  std::vector<Source> sources;
  sources.push_back(Source::FromBytes(text, "input"));
  const Alarm alarm;
  Theory theory(logic, std::move(sources), {.cancellation = alarm.cancellation});
  EXPECT_THROW(theory.IsConsistent(), Undecided);
}

TEST(Cancellation, StopsTheClosureOfALongChainOfProperties) {
  const std::string chain = Repeated(100'000, "SubObjectPropertyOf(:r$0 :r$1)\n");
  for (const char* logic : {"el", "alch", "shif"}) ClassifyUntilCancelled(logic, chain);
}

TEST(Cancellation, StopsTheComparisonOfIndividualsWithOneKey) {
  ClassifyUntilCancelled("el", "HasKey(owl:Thing (:r) ())" +
                                   Repeated(20'000, "ObjectPropertyAssertion(:r :a$0 :b)\n"));
}

TEST(Cancellation, StopsOneInferenceWithVeryManyChoicesOfPremises) {
  const std::string cases =
      "SubClassOf(:A ObjectUnionOf(:B$0 :D$0)) SubClassOf(:B$0 :C$0)\n"
      "SubClassOf(:E ObjectUnionOf(:F$0 :G$0)) SubClassOf(:F$0 :C$0)\n";
  ClassifyUntilCancelled("alch", absl::StrCat(Repeated(40, cases.c_str()),
                                              "SubClassOf(:A :E) SubClassOf(ObjectIntersectionOf(",
                                              Repeated(40, ":C$0 "), ") :Z)"));
}

TEST(Cancellation, StopsAJoinOfFactsThatConcludesNothing) {
  const char* const rules =
      "elsat-rules 1 input facts axioms e(X).\n"
      "clashes c: e(A), e(B), e(C), e(D), e(E) when A + B + C + D + E < 0.";
  DecideUntilCancelled(EntryOf(rule_file::MakeSolver(Source::FromBytes(rules, "rules"))),
                       Repeated(1000, "e($0).\n"));
}

TEST(Cancellation, StopsTheJoinOfTwoTermsWithManyParents) {
  DecideUntilCancelled(
      LogicNamed("congruence"),
      "(declare-sort U 0) (declare-fun f (U U) U) (declare-const a U) (declare-const b U) (assert "
      "(= a b))" +
          Repeated(30'000, "(declare-const c$0 U) (assert (distinct (f a c$0) (f b c$0)))\n"));
}

TEST(Cancellation, StopsAForestProgramWithManySuccessors) {
  // Twenty successors must differ, and there are nineteen constants. The last is free.
  std::string rule = ":- " + Repeated(20, "f(a,Y$0), ");
  for (int i = 0; i < 20; ++i) rule += Repeated(i, absl::StrCat("Y$0 != Y", i, ", ").c_str());
  folp::Reader reader;
  reader.Read(rule + "f(a,Z)." + Repeated(19, "f(a,c$0)."), "input");
  EXPECT_THROW(folp::FindAnswerSet(reader.program(), {}, Alarm().cancellation), Undecided);
  EXPECT_THROW(folp::ProgramAutomaton(reader.program(), {}, Alarm().cancellation), Undecided);
}

TEST(Cancellation, StopsTheListingOfJustificationsInEachLogic) {
  Ontology ontology = OntologyOf(Repeated(
      40,
      "SubClassOf(:A$0 :L$0) SubClassOf(:L$0 :A$1) SubClassOf(:A$0 :R$0) SubClassOf(:R$0 :A$1)\n"));
  const Inclusion goal{ExpressionIn(ontology, ":A0"), ExpressionIn(ontology, ":A40")};
  const Names names(ontology);
  for (const char* logic : {"el", "alch", "shif"}) {
    const Cancellation cancellation;
    Reasoner reasoner(ontology, {.logic = logic, .cancellation = cancellation});
    const auto cancel = [&](const Explanation&) { cancellation.Cancel("enough"); };
    const Explanation found =
        Explainer(reasoner, names)
            .Explain(goal, {.limit = 0, .repairs = true, .on_justification = cancel});
    EXPECT_EQ(found.interruption, "enough") << logic;
    EXPECT_EQ(found.justifications.sets.at(0).size(), 80U);
  }
}

}  // namespace
}  // namespace elsat
