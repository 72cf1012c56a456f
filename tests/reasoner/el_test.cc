// What el derives and what it warns of, by example.

#include <absl/strings/str_cat.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <random>
#include <sstream>

#include "elsat/ontology/io/iri.h"
#include "elsat/reasoner/reasoner.h"
#include "elsat/rules/calculi/el/coverage.h"
#include "support/parsing.h"

namespace elsat {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

bool Follows(const std::string& axioms, const std::string& sub, const std::string& super) {
  Ontology ontology = OntologyOf(axioms);
  return Reasoner(ontology, {.threads = 1})
      .Entails({ExpressionIn(ontology, sub), ExpressionIn(ontology, super)});
}

// As "what count line".
std::vector<std::string> GapsOf(const std::string& axioms) {
  Ontology ontology = OntologyOf(axioms);
  Reasoner reasoner(ontology, {.threads = 1});
  std::vector<std::string> gaps;
  for (const Gap& gap : reasoner.Gaps()) {
    gaps.push_back(gap.what + ' ' + std::to_string(gap.count) + ' ' +
                   std::to_string(gap.first.line));
  }
  return gaps;
}

bool SameValue(const std::string& one, const std::string& other) {
  const bool same = Follows("", "DataHasValue(:p " + one + ")", "DataHasValue(:p " + other + ")");
  const std::string both =
      "ObjectIntersectionOf(DataHasValue(:p " + one + ") DataHasValue(:p " + other + "))";
  EXPECT_NE(Follows("FunctionalDataProperty(:p)", both, "owl:Nothing"), same) << one << other;
  return same;
}

TEST(Profile, APropertyAboveTheTopPropertyRelatesEverything) {
  const std::string above = "SubObjectPropertyOf(owl:topObjectProperty :r) ";
  EXPECT_TRUE(Follows(above + "ClassAssertion(:B :b)", ":A", "ObjectSomeValuesFrom(:r :B)"));
  EXPECT_FALSE(Follows(above + "SubClassOf(:B :C)", ":A", "ObjectSomeValuesFrom(:r :B)"));
  EXPECT_TRUE(Follows(above + "ObjectPropertyRange(:r :B)", ":A", ":B"));
  EXPECT_TRUE(Follows(above + "ObjectPropertyDomain(:r :B)", ":A", ":B"));
  EXPECT_TRUE(Follows(above, ":A", "ObjectHasSelf(:r)"));
  EXPECT_TRUE(Follows(above + "SubObjectPropertyOf(:r owl:bottomObjectProperty)", "owl:Thing",
                      "owl:Nothing"));
  EXPECT_THAT(GapsOf(above), IsEmpty());
  EXPECT_THAT(GapsOf(above + "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)"),
              ElementsAre(HasSubstr("relates everything")));
}

TEST(BeyondEl, WhatCanBeKeptIsKept) {
  EXPECT_TRUE(Follows("EquivalentClasses(:U ObjectUnionOf(:A :B))", ":A", ":U"));
  EXPECT_TRUE(
      Follows("SubClassOf(:A ObjectComplementOf(:B)) SubClassOf(:A :B)", ":A", "owl:Nothing"));
  EXPECT_TRUE(Follows(R"(SubClassOf(:A ObjectIntersectionOf(:C ObjectAllValuesFrom(:r :D)))
                         SubClassOf(ObjectAllValuesFrom(:r :D) :B))",
                      ":A", "ObjectIntersectionOf(:B :C)"));
  EXPECT_TRUE(
      Follows("SubClassOf(:A ObjectMinCardinality(2 :r :B))", ":A", "ObjectSomeValuesFrom(:r :B)"));
  EXPECT_FALSE(
      Follows("SubClassOf(:A ObjectMinCardinality(0 :r :B))", ":A", "ObjectSomeValuesFrom(:r :B)"));
  EXPECT_TRUE(Follows("DisjointUnion(:U :A :B)", "ObjectIntersectionOf(:A :B)", "owl:Nothing"));
  EXPECT_TRUE(Follows("SubClassOf(ObjectOneOf(:a :b) :A)", "ObjectOneOf(:b)", ":A"));
}

TEST(BeyondEl, EachKindOfConstructIsReportedOnceWithItsCountAndFirstLine) {
  EXPECT_THAT(
      GapsOf(R"(SubClassOf(ObjectUnionOf(:A :B) ObjectComplementOf(:C))
                        SubClassOf(:A ObjectUnionOf(:B :C))
                        FunctionalObjectProperty(:r)
                        EquivalentClasses(:D ObjectUnionOf(:B :C)))"),
      ElementsAre("ObjectUnionOf on the superclass side 2 3", "FunctionalObjectProperty 1 4"));
}

TEST(BeyondEl, ARangeThatAChainCouldPassOnIsReportedUnlessItsLastStepHasIt) {
  const std::string chain =
      "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) ObjectPropertyRange(:t :A)";
  EXPECT_THAT(GapsOf(chain), ElementsAre(HasSubstr("lacks a range")));
  EXPECT_THAT(GapsOf(chain + "ObjectPropertyRange(:s :B) SubClassOf(:B :A)"), IsEmpty());
}

TEST(BeyondEl, TheManualHasTheTableThatTheWarningsComeFrom) {
  std::ostringstream page;
  page << std::ifstream(ELSAT_DATA_DIR "/../docs/el.md").rdbuf();
  const std::string manual = page.str();
  for (const auto& [kind, support] : el::Limitations()) {
    const char* const where = support == Support::kNowhere    ? "nowhere"
                              : support == Support::kPositive ? "on the superclass side"
                                                              : "on the subclass side";
    EXPECT_THAT(manual,
                HasSubstr("\n| `" + std::string(InfoOf(kind).name) + "` | " + where + " |"));
  }
  size_t rows = 0;
  for (size_t at = 0; (at = manual.find("\n| `", at + 1)) != std::string::npos;) ++rows;
  EXPECT_EQ(rows, el::Limitations().size());
}

TEST(Literals, CompareByValue) {
  EXPECT_TRUE(SameValue(R"("2.50"^^xsd:decimal)", R"("2.5"^^xsd:decimal)"));
  EXPECT_TRUE(SameValue(R"("+01"^^xsd:integer)", R"("1.0"^^xsd:decimal)"));
  EXPECT_TRUE(SameValue(R"("2/4"^^owl:rational)", R"(".5"^^xsd:decimal)"));
  EXPECT_TRUE(SameValue(R"("0A"^^xsd:hexBinary)", R"("0a"^^xsd:hexBinary)"));
  EXPECT_TRUE(SameValue(R"("a"^^xsd:token)", R"("a")"));
  EXPECT_TRUE(SameValue(R"("1e0"^^xsd:float)", R"("1.00000001"^^xsd:float)"));
  EXPECT_FALSE(SameValue(R"("1/3"^^owl:rational)", R"("0.33333333333333333333333"^^xsd:decimal)"));
  EXPECT_FALSE(SameValue(R"("18446744073709551617"^^xsd:integer)", R"("1"^^xsd:integer)"));
  EXPECT_FALSE(SameValue(R"("1"^^xsd:float)", R"("1"^^xsd:integer)"));
  EXPECT_FALSE(SameValue(R"("a"@en)", R"("a")"));
}

TEST(Literals, BelongToDatatypesByValue) {
  const auto fits = [](const std::string& literal, const std::string& datatype) {
    return Follows("", "DataHasValue(:p " + literal + ")",
                   "DataSomeValuesFrom(:p " + datatype + ")");
  };
  EXPECT_TRUE(fits(R"("3.0"^^xsd:decimal)", "xsd:nonNegativeInteger"));
  EXPECT_FALSE(fits(R"("-3"^^xsd:integer)", "xsd:nonNegativeInteger"));
  EXPECT_TRUE(fits(R"("a:b")", "xsd:Name"));
  EXPECT_FALSE(fits(R"("a:b")", "xsd:NCName"));
  EXPECT_TRUE(fits(R"("2020-01-01T00:00:00Z"^^xsd:dateTime)", "xsd:dateTimeStamp"));
}

TEST(Literals, AnIllFormedOneIsReportedWithItsLine) {
  EXPECT_THAT(GapsOf("\nDataPropertyAssertion(:p :a \"1.5\"^^xsd:integer)"),
              ElementsAre(testing::MatchesRegex("an ill-formed literal .* 1 3")));
}

TEST(Nominals, AClassThatWouldMergeTwoIndividualsIsReasonedAboutOnItsOwn) {
  const std::string axioms =
      R"(SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B ObjectOneOf(:o))))
         SubClassOf(:A ObjectSomeValuesFrom(:s ObjectOneOf(:o))))";
  EXPECT_TRUE(Follows(axioms, ":A", "ObjectSomeValuesFrom(:s :B)"));
  EXPECT_FALSE(Follows(axioms, "ObjectOneOf(:o)", ":B"));
}

TEST(Nominals, AQueryFindsALoopWhoseConceptAnEarlierQuestionHasMade) {
  Ontology ontology = OntologyOf("ObjectPropertyAssertion(:r :a :a)");
  Reasoner reasoner(ontology, {.threads = 1});
  const TermId loop = ExpressionIn(ontology, "ObjectHasSelf(:r)");
  EXPECT_FALSE(reasoner.Entails({loop, kNothing}));
  EXPECT_THAT(reasoner.Query(loop).instances, ElementsAre(reasoner.signature().individuals[0]));
}

// Each class with its representative and its parents.
std::string TaxonomyText(const std::string& axioms, int threads) {
  Ontology ontology = OntologyOf(axioms);
  Reasoner reasoner(ontology, {.threads = threads});
  const Taxonomy& taxonomy = reasoner.Classify();
  std::string outline;
  for (const TermId named : taxonomy.classes()) {
    const NodeId node = taxonomy.NodeOf(named);
    outline.append("\n").append(ontology.terms().text(taxonomy.representative(node)));
    for (const NodeId parent : taxonomy.parents(node)) {
      outline.append(" ").append(ontology.terms().text(taxonomy.representative(parent)));
    }
  }
  return outline;
}

// Large enough for every step to run in parallel. Each D is defined by a node of a random tree.
TEST(Threads, ManyFindThatDefinitionsMirrorALargeTree) {
  constexpr size_t kNodes = 12'000;
  std::mt19937 random(0);
  std::vector<size_t> parents = {0};
  std::string axioms;
  for (size_t at = 0; at < kNodes; ++at) {
    if (at > 0) {
      absl::StrAppend(&axioms, "SubClassOf(:T", at, " :T", parents.emplace_back(random() % at),
                      ")\n");
    }
    absl::StrAppend(&axioms, "EquivalentClasses(:D", at,
                    " ObjectIntersectionOf(:A :B ObjectSomeValuesFrom(:r :T", at, ")))\n");
  }
  Ontology ontology = OntologyOf(axioms);
  Reasoner reasoner(ontology, {.threads = 7});
  const Taxonomy& taxonomy = reasoner.Classify();
  std::map<std::string, NodeId> nodes;
  for (const TermId named : taxonomy.classes()) {
    nodes.emplace(LocalName(ontology.terms().text(named)), taxonomy.NodeOf(named));
  }
  for (size_t at = 1; at < kNodes; ++at) {
    ASSERT_THAT(taxonomy.parents(nodes.at(absl::StrCat("D", at))),
                ElementsAre(nodes.at(absl::StrCat("D", parents[at]))));
  }
}

TEST(Roles, ThoseBeyondTheTableHaveTheirSuperpropertiesToo) {
  std::string axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r2999 :B))";
  for (int at = 0; at < 3000; ++at)
    absl::StrAppend(&axioms, "SubObjectPropertyOf(:r", at + 1, " :r", at / 2, ")");
  EXPECT_TRUE(Follows(axioms, ":A", "ObjectSomeValuesFrom(:r1499 :B)"));
  EXPECT_TRUE(Follows(axioms, ":A", "ObjectSomeValuesFrom(:r0 :B)"));
  EXPECT_FALSE(Follows(axioms, ":A", "ObjectSomeValuesFrom(:r2998 :B)"));
}

TEST(Threads, DoNotChangeTheTaxonomy) {
  for (unsigned seed = 0; seed < 4; ++seed) {
    RandomOntology random(seed, {.classes = 2500});
    std::string axioms;
    while (axioms.size() < 120'000) {
      const std::string axiom = random.Axiom();
      if (axiom.find("owl:") == std::string::npos && !axiom.starts_with("Disjoint") &&
          !axiom.starts_with("Reflexive") && !axiom.starts_with("ObjectProperty") &&
          axiom.find("Chain") == std::string::npos) {
        axioms += axiom + '\n';
      }
    }
    const std::string alone = TaxonomyText(axioms, 1);
    EXPECT_GT(std::ranges::count(alone, ' '), 500);
    EXPECT_EQ(TaxonomyText(axioms, 2), alone);
    EXPECT_EQ(TaxonomyText(axioms, 8), alone);
  }
}

}  // namespace
}  // namespace elsat
