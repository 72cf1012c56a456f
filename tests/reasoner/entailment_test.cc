// Which axioms follow: examples of every kind, and random ones against an independent reduction.

#include <gtest/gtest.h>

#include "elsat/reasoner/explain/justify.h"
#include "support/naive_reasoner.h"
#include "support/parsing.h"

namespace elsat {
namespace {

// One letter for each axiom of the question: y, n, or ? for undecided.
std::string Verdicts(const std::string& axioms, const std::string& question) {
  Ontology ontology = OntologyOf(axioms);
  Reasoner reasoner(ontology, {.threads = 1});
  std::vector<TermId> asked;
  for (const StatedAxiom& one :
       LoadAxioms(Source::FromBytes(DocumentOf(question), "q"), ontology)) {
    asked.push_back(one.term);
  }
  std::string letters;
  for (const Verdict& verdict : reasoner.Decide(asked)) {
    letters += !verdict.entailed ? '?' : *verdict.entailed ? 'y' : 'n';
  }
  return letters;
}

TEST(Entailment, ClassAxiomsNeedAllTheirParts) {
  EXPECT_EQ(Verdicts("SubClassOf(:A :B) SubClassOf(:B :A) SubClassOf(:C :A) DisjointClasses(:A :D)",
                     R"(EquivalentClasses(:A :B) EquivalentClasses(:A :B :C)
                        DisjointClasses(:C :D) DisjointClasses(:C :D :B)
                        SubClassOf(:C ObjectComplementOf(:D)) SubClassOf(ObjectUnionOf(:B :C) :A)
                        SubClassOf(ObjectUnionOf(:B :D) :A) DisjointUnion(:A :B owl:Nothing))"),
            "ynynyyny");
}

TEST(Entailment, PropertyAxiomsFollowFromOtherKinds) {
  EXPECT_EQ(
      Verdicts(R"(SubObjectPropertyOf(:r :s) SubObjectPropertyOf(ObjectPropertyChain(:s :s) :r)
                        ObjectPropertyRange(:s :B) SubClassOf(ObjectSomeValuesFrom(:s :B) :A)
                        SubClassOf(owl:Thing ObjectHasSelf(:u)) ObjectPropertyDomain(:e owl:Nothing)
                        ObjectPropertyRange(:one ObjectOneOf(:a)))",
               R"(TransitiveObjectProperty(:r) TransitiveObjectProperty(:u)
                        ObjectPropertyRange(:r :B) ObjectPropertyRange(:r :A)
                        ObjectPropertyDomain(:r :A) ReflexiveObjectProperty(:u)
                        ReflexiveObjectProperty(:r) SubObjectPropertyOf(:e :u)
                        EquivalentObjectProperties(:r :s) FunctionalObjectProperty(:one)
                        FunctionalObjectProperty(:r) SymmetricObjectProperty(:r)
                        AsymmetricObjectProperty(:e) IrreflexiveObjectProperty(:u)
                        SubObjectPropertyOf(:r owl:topObjectProperty))"),
      "ynynyynynynnyny");
}

TEST(Entailment, DataAxiomsHoldForEveryValueOrNotAtAll) {
  EXPECT_EQ(Verdicts(R"(DataPropertyRange(:p DataOneOf("1"^^xsd:integer))
                        SubClassOf(DataSomeValuesFrom(:p rdfs:Literal) DataHasValue(:q "1.0"^^xsd:decimal))
                        DataPropertyRange(:real owl:real) FunctionalDataProperty(:f)
                        SubDataPropertyOf(:g :f) DatatypeDefinition(:N xsd:integer))",
                     R"(SubDataPropertyOf(:p :q) SubDataPropertyOf(:q :p) FunctionalDataProperty(:p)
                        FunctionalDataProperty(:g) FunctionalDataProperty(:q)
                        DataPropertyRange(:p xsd:nonNegativeInteger) DataPropertyRange(:p xsd:string)
                        DataPropertyRange(:real owl:rational) DataPropertyRange(:q rdfs:Literal)
                        DatatypeDefinition(:N DataIntersectionOf(xsd:integer xsd:decimal))
                        DatatypeDefinition(:N xsd:decimal) SubDataPropertyOf(:q owl:topDataProperty))"),
            "ynyynynnyyny");
}

TEST(Entailment, AKeyHoldsForSubclassesAndWithMoreProperties) {
  EXPECT_EQ(Verdicts("HasKey(:A (:r) (:p)) SubClassOf(:B :A) SubDataPropertyOf(:q :p)",
                     "HasKey(:B (:r :s) (:q)) HasKey(:A (:r) ()) HasKey(owl:Thing (:r) (:p))"),
            "ynn");
}

TEST(Entailment, AnAnonymousIndividualMeansSomething) {
  const std::string axioms = "ClassAssertion(ObjectSomeValuesFrom(:r :B) :a) SubClassOf(:B :C)";
  EXPECT_EQ(Verdicts(axioms, "ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:C _:x)"), "yy");
  EXPECT_EQ(Verdicts(axioms, "ObjectPropertyAssertion(:r _:y _:x) ClassAssertion(:C _:x)"), "yy");
  EXPECT_EQ(Verdicts(axioms, "ObjectPropertyAssertion(:r _:y _:x) ClassAssertion(:C _:y)"), "nn");
  EXPECT_EQ(Verdicts(axioms, "ObjectPropertyAssertion(:r _:x _:x)"), "?");
}

TEST(Entailment, WhatTheLogicCannotSeeIsUndecidedRatherThanDenied) {
  EXPECT_EQ(Verdicts("ObjectPropertyRange(:r :B)", "SubClassOf(:A ObjectAllValuesFrom(:r :B))"),
            "?");
  EXPECT_EQ(Verdicts("InverseObjectProperties(:r :r) FunctionalObjectProperty(:f)",
                     "SymmetricObjectProperty(:r) FunctionalObjectProperty(:f)"),
            "?y");
  EXPECT_EQ(Verdicts("ClassAssertion(owl:Nothing :a)", "SubClassOf(:A ObjectAllValuesFrom(:r :B))"),
            "y");
}

// Adding an axiom that follows changes no answer, and an ontology entails its own axioms even when
// it is not asked for them in the words that it has.
TEST(Entailment, RandomVerdictsAgreeWithTheNaiveModelsAndJustificationsAreMinimal) {
  size_t justified = 0;
  for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
    RandomOntology random(seed,
                          {.classes = 3, .individuals = seed % 2 == 0, .data = seed % 3 == 0});
    const std::string text = random.Text(9);
    Ontology ontology = ParseOntology(text);
    const Names names(ontology);
    Reasoner reasoner(ontology, {.threads = 1});
    Explainer explainer(reasoner, names);
    for (const TermId own : AxiomTermsOf(ontology)) {
      for (const bool holds : reasoner.Entails(reasoner.Decide({&own, 1})[0].goals)) {
        EXPECT_TRUE(holds) << text << names.Render(own);
      }
    }
    for (int question = 0; question < 8; ++question) {
      const std::string asked = random.Axiom();
      SCOPED_TRACE(text + "? " + asked);
      const TermId axiom = AxiomIn(ontology, asked);
      const std::vector<Verdict> verdicts = reasoner.Decide({&axiom, 1});
      ASSERT_TRUE(verdicts[0].entailed.has_value());
      if (!*verdicts[0].entailed || verdicts[0].stated) continue;

      std::vector<TermId> with = AxiomTermsOf(ontology);
      with.push_back(axiom);
      for (const TermId sub : reasoner.signature().classes) {
        NaiveModel model(ontology.terms(), with, sub);
        for (const TermId super : reasoner.signature().classes) {
          EXPECT_EQ(reasoner.Entails({sub, super}), model.Under(super));
        }
      }

      const AxiomSet justification = Justify(verdicts, explainer)[0];
      const auto follows_without = [&](AxiomId dropped) {
        ReasonerOptions fewer{.threads = 1};
        for (const AxiomId one : LogicalAxiomsOf(ontology)) {
          if (one == dropped || std::ranges::count(justification, one) == 0) {
            fewer.excluded.push_back(one);
          }
        }
        return Reasoner(ontology, fewer).Decide({&axiom, 1})[0].entailed;
      };
      EXPECT_EQ(follows_without(AxiomId()), true);
      for (const AxiomId one : justification) EXPECT_EQ(follows_without(one), false);
      justified += justification.size() > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(justified, 20U);
}

}  // namespace
}  // namespace elsat
