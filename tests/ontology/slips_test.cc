// What people get wrong in files: it is read as it was meant, or a message has its place.
#include <gtest/gtest.h>

#include "ontology/support.h"

namespace elsat {
namespace {

std::string TermWith(const std::string& clauses) {
  return "idspace: E http://e/\n[Term]\nid: E:A\n" + clauses;
}

std::string Manchester(const std::string& frames) {
  return "Prefix: : <http://e/>\nOntology:\n" + frames;
}

TEST(Slips, AnInvisibleCharacterMakesNoNewName) {
  for (const std::string space : {"\u00A0", "\u202F", "\u3000", "\u200B", "\uFEFF"}) {
    for (const std::string& document :
         {TermWith("is_a: E:B" + space), TermWith("is_a:" + space + "E:B" + space + " ! b"),
          TermWith(space + "is_a" + space + ": E:B"),
          Manchester("Class: A" + space + " SubClassOf: " + space + "B" + space),
          Functional("SubClassOf(:A" + space + " :B" + space + ")"),
          Turtle(":A rdfs:subClassOf" + std::string(" ") + space + ":B .")}) {
      ExpectSame(document, "SubClassOf(:A :B)", {.labels_only = true});
    }
  }
  ExpectSame(TermWith("relationship: E:r\u00A0E:\u200BBé"),
             "SubClassOf(:A ObjectSomeValuesFrom(:r :Bé))", {.labels_only = true});
}

TEST(Slips, ABackslashSwallowsNoClause) {
  ExpectSame(
      TermWith("comment: a\\\nis_a: E:B\\\nname: b\\\nc\ncomment: d\\\n[Term]\nid: E:C\nis_a: E:A"),
      R"(SubClassOf(:A :B) SubClassOf(:C :A) AnnotationAssertion(rdfs:label :A "b c"))",
      {.labels_only = true});
}

TEST(Slips, AMisspeltTagIsAGapWithASuggestion) {
  for (const char* clause : {"is-a: E:B", "Is_A: E:B", "isa: E:B", "relatoinship: E:r E:B",
                             "intersection: E:B", "domain: E:B"}) {
    EXPECT_TRUE(WarningsOf(TermWith(clause)).starts_with("4: ")) << clause;
    const Ontology ontology = ParseOntology(TermWith(clause));
    ASSERT_EQ(ontology.omissions().size(), 1U) << clause;
    EXPECT_TRUE(ontology.omissions()[0].logical);
  }
  EXPECT_EQ(WarningsOf(TermWith("is-a: E:B\nis-a: E:C")),
            "4: OBO has no tag \"is-a\", so it is read as an annotation; is it \"is_a\"?\n");
  EXPECT_NE(
      WarningsOf(TermWith("is_a: E:B {gci-relation=\"E:r\"}")).find("is it \"gci_relation\"?"),
      std::string::npos);
  EXPECT_NE(WarningsOf("imports: a.obo\n" + TermWith("")).find("is it \"import\"?"),
            std::string::npos);
  EXPECT_NE(WarningsOf(TermWith("relationship: partof E:B")).find("no [Typedef]"),
            std::string::npos);
  EXPECT_TRUE(ParseOntology(TermWith("curator: me")).omissions().empty());
}

TEST(Slips, AQuotedLabelNamesItsEntity) {
  ExpectSame(
      Manchester(
          R"(Class: A SubClassOf: Annotations: rdfs:label "cold dish" 'served in' some 'cold dish'
      Class: 'cold dish' SubClassOf: A
      Class: C Annotations: Annotations: rdfs:label "served in" rdfs:comment "c"@en, rdfs:label "cold dish"
      ObjectProperty: r Annotations: rdfs:label "served in")"),
      R"(SubClassOf(Annotation(rdfs:label "cold dish") :A ObjectSomeValuesFrom(:r :C)) SubClassOf(:C :A)
      AnnotationAssertion(Annotation(rdfs:label "served in") rdfs:comment :C "c"@en)
      AnnotationAssertion(rdfs:label :C "cold dish") AnnotationAssertion(rdfs:label :r "served in"))");
  EXPECT_TRUE(WarningsOf(Manchester("Class: A\nSubClassOf: 'b'"))
                  .starts_with("4: nothing has the label 'b'"));
  EXPECT_TRUE(
      ErrorOf(Manchester(
                  "Class: A Annotations: rdfs:label \"x\" Class: B Annotations: rdfs:label \"x\"\n"
                  "SubClassOf: 'x'"))
          .starts_with("input:4: the label 'x' is that of both"));
}

TEST(Departures, AListOfOneMemberSaysNothing) {
  for (const std::string& document :
       {Functional("DifferentIndividuals(:i)"), Functional("EquivalentClasses(:A)"),
        Functional("DisjointClasses()"), Manchester("DisjointClasses: A"),
        std::string("(disjoint a)"), Turtle("[] a owl:AllDifferent ; owl:members (:i) ."),
        Turtle("[] a owl:AllDisjointClasses ; owl:members () ."),
        std::string(
            "<Ontology><SameIndividual><NamedIndividual IRI='i'/></SameIndividual></Ontology>")}) {
    const Ontology ontology = ParseOntology(document);
    EXPECT_EQ(ontology.axiom_count(), 0U) << document;
    ASSERT_EQ(ontology.omissions().size(), 1U) << document;
    EXPECT_FALSE(ontology.omissions()[0].logical) << document;
  }
}

TEST(Departures, AChainOrDisjointUnionOfOneMemberIsThatMember) {
  for (const std::string& document :
       {Functional("DisjointUnion(:A :B) SubObjectPropertyOf(ObjectPropertyChain(:r) :s)"),
        Manchester("Class: A DisjointUnionOf: B ObjectProperty: s SubPropertyChain: r"),
        Turtle(":A owl:disjointUnionOf (:B) . :s owl:propertyChainAxiom (:r) .")}) {
    ExpectSame(document, "EquivalentClasses(:A :B) SubObjectPropertyOf(:r :s)");
  }
}

TEST(Departures, ACommentMayBeInAnyCodePage) {
  const std::string classes =
      "<SubClassOf><Class IRI='http://e/A'/><Class IRI='http://e/B'/></SubClassOf>";
  for (const std::string& document :
       {Functional("SubClassOf(:A # caf\xE9 \"\n:B)"),
        Manchester("# caf\xE9's\nClass: A SubClassOf: B"), Turtle(":A rdfs:subClassOf :B . # \xE9"),
        TermWith("! \xE9\nis_a: E:B ! caf\xE9"),
        std::string("; \xE9\n#| \xE9 |# (implies |http://e/A| |http://e/B|)"),
        "<Ontology><!-- " + Repeat("caf\xE9 ", 100000) + "-->" + classes +
            "<!--\xE9--></Ontology>"}) {
    ExpectSame(document, "SubClassOf(:A :B)", {.labels_only = true});
  }
  for (const std::string& document :
       {Functional("AnnotationAssertion(:p :A \"# \xE9\")"), Functional("SubClassOf(<a#\xE9> :B)"),
        Turtle(":A :p \"\"\"\"\n# \xE9\"\"\" ."), TermWith("def: \"a ! \xE9\" []"),
        std::string("<Ontology><!-- --><Literal>\xE9</Literal><!-- --></Ontology>")}) {
    EXPECT_NE(ErrorOf(document).find("0xE9 is not UTF-8"), std::string::npos) << document;
  }
}

}  // namespace
}  // namespace elsat
