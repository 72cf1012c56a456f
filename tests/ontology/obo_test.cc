// What OBO says beyond single clauses: views, imported relations and macros; and its batches.
#include <gtest/gtest.h>

#include "elsat/ontology/obo/reader.h"
#include "ontology/support.h"

namespace elsat {
namespace {

std::string Obo(const std::string& rest) { return "idspace: E http://e/\n" + rest; }

std::vector<std::string> LogicalStatements(const Ontology& ontology) {
  std::vector<std::string> all = Statements(ontology);
  std::erase_if(all, [](const std::string& one) { return one.starts_with("Annotation"); });
  return all;
}

void ExpectExpansion(const std::string& rest, const std::string& axioms) {
  const LoadOptions options = {.labels_only = true, .expand_macros = true};
  EXPECT_EQ(LogicalStatements(ParseOntology(Obo(rest), "input", options)),
            Statements(Functional(axioms)));
  EXPECT_EQ(WarningsOf(Obo(rest), options), "");
  EXPECT_NE(WarningsOf(Obo(rest)).find("--expand-macros"), std::string::npos);
}

TEST(Obo, BatchesGiveTheSameOnAnyNumberOfThreads) {
  std::string document = Obo("");
  std::string axioms;
  const size_t count = 20 * kOboFramesPerBatch + 7;
  for (size_t at = 0; at < count; ++at) {
    const std::string own = std::to_string(at);
    const std::string other = std::to_string(at * 7 % count);
    document +=
        "[Term]\nid: E:" + own + "\nis_a: E:" + other + "\nrelationship: part E:" + other + '\n';
    axioms += "SubClassOf(:" + own + " :" + other + ") SubClassOf(:" + own +
              " ObjectSomeValuesFrom(:p :" + other + "))";
  }
  document += "[Typedef]\nid: part\nxref: E:p\nis_transitive: true\n";
  const Ontology serial = ParseOntology(document, "a", {.threads = 1});
  const Ontology parallel = ParseOntology(document, "a", {.threads = 4});
  EXPECT_EQ(LogicalStatements(parallel),
            Statements(Functional(axioms + "TransitiveObjectProperty(:p)")));
  EXPECT_EQ(LineOf(parallel, Kind::kTransitiveObjectProperty), 4 * count + 5);
  ASSERT_EQ(serial.axiom_count(), parallel.axiom_count());
  for (size_t index = 0; index < serial.axiom_count(); ++index) {
    ASSERT_EQ(serial.term(AxiomId(index)), parallel.term(AxiomId(index)));
  }
  document.insert(document.find("[Term]\nid: E:4000\n"), "is_a:\n");
  document.insert(document.find("[Term]\nid: E:3000\n"), "is_a:\n");
  EXPECT_TRUE(ErrorOf(document).starts_with("input:12002:6: expected an id"));
}

TEST(Obo, AViewRelationStandsBeforeEachDefinition) {
  ExpectSame(Obo("logical-definition-view-relation: view\n[Term]\nid: E:A\nintersection_of: E:B\n"
                 "intersection_of: E:r E:C\nequivalent_to: E:D\n[Typedef]\nid: view\nxref: E:v"),
             "EquivalentClasses(:A ObjectSomeValuesFrom(:v ObjectIntersectionOf(:B "
             "ObjectSomeValuesFrom(:r :C)))) EquivalentClasses(:A :D)",
             {.labels_only = true});
}

TEST(Obo, ATypedefMayStandInAnImport) {
  const Folder folder(
      {{"main.obo",
        Obo("ontology: main\nimport: middle.obo\n[Term]\nid: E:A\nrelationship: part E:B\n"
            "relationship: near E:B\nrelationship: E:note E:B\nrelationship: own "
            "E:B\n[Typedef]\nid: own")},
       {"middle.obo", "ontology: middle\nimport: base.obo\n"},
       {"base.obo", Obo("ontology: base\n[Typedef]\nid: part\nxref: E:p\n[Typedef]\nid: near\n"
                        "[Typedef]\nid: E:note\nis_metadata_tag: true\n[Typedef]\nid: own")}});
  EXPECT_EQ(LogicalStatements(LoadOntology({folder / "main.obo"})), Statements(Functional(R"(
    SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:A ObjectSomeValuesFrom(obo:base#near :B))
    SubClassOf(:A ObjectSomeValuesFrom(obo:main#own :B)))")));
}

TEST(Obo, OwlAxiomsMayStandBare) {
  ExpectSame("owl-axioms: SubClassOf(:T_1 :T_2)\n", "SubClassOf(obo:T_1 obo:T_2)");
}

TEST(OboMacros, AnAssertionBecomesItsTemplate) {
  ExpectExpansion(R"([Term]
id: E:A
relationship: never E:B
[Typedef]
id: never
is_metadata_tag: true
expand_assertion_to: "Class: ?X DisjointWith: E_1 some ?Y, 'in' some ?X Class: owl:Thing SubClassOf: not ?Y" []
[Typedef]
id: E:2
name: in)",
                  "DisjointClasses(:A ObjectSomeValuesFrom(:1 :B)) DisjointClasses(:A "
                  "ObjectSomeValuesFrom(:2 :A))"
                  "SubClassOf(owl:Thing ObjectComplementOf(:B))");
}

TEST(OboMacros, AnExpressionIsReplacedWhereverItStands) {
  ExpectExpansion(
      R"([Term]
id: E:A
intersection_of: E:B
intersection_of: lacks E:C {source="s"}
[Typedef]
id: lacks
xref: E:l
expand_expression_to: "http://e/has exactly 0 (lacks some ?Y) " [])",
      R"(EquivalentClasses(Annotation(<http://www.geneontology.org/formats/oboInOwl#source> "s")
    :A ObjectIntersectionOf(:B ObjectExactCardinality(0 :has ObjectSomeValuesFrom(:l :C)))))");
}

TEST(OboMacros, XrefsBecomeAxioms) {
  ExpectExpansion(R"(treat-xrefs-as-equivalent: A
treat-xrefs-as-is_a: B
treat-xrefs-as-has-subclass: C
treat-xrefs-as-relationship: D E:r
treat-xrefs-as-genus-differentia: F E:r E:T
treat-xrefs-as-reverse-genus-differentia: G E:r E:T
[Term]
id: E:X
xref: A:1
xref: AB:1
xref: B:1 "note"
xref: C:1
xref: D:1
xref: F:1
xref: G:1)",
                  R"(EquivalentClasses(:X obo:A_1) SubClassOf(:X obo:B_1) SubClassOf(obo:C_1 :X)
    SubClassOf(:X ObjectSomeValuesFrom(:r obo:D_1))
    EquivalentClasses(:X ObjectIntersectionOf(obo:F_1 ObjectSomeValuesFrom(:r :T)))
    EquivalentClasses(obo:G_1 ObjectIntersectionOf(:X ObjectSomeValuesFrom(:r :T))))");
}

TEST(OboMacros, ABadTemplateIsAnErrorAtItsLine) {
  try {
    ParseOntology(Obo("[Typedef]\nid: E:r\nexpand_expression_to: \"E:s some\" []\n[Term]\nid: "
                      "E:A\nrelationship: E:r E:B"),
                  "input", {.expand_macros = true});
    FAIL();
  } catch (const Error& error) {
    EXPECT_TRUE(std::string(error.what()).starts_with("input:4: in this macro: expected"))
        << error.what();
  }
}

}  // namespace
}  // namespace elsat
