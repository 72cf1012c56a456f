// OBO Graphs JSON.
#include <gmock/gmock.h>

#include "ontology/support.h"

namespace elsat {
namespace {

using testing::HasSubstr;

std::string GraphOf(const std::string& members) {
  return R"({"@context": {"e": "http://e/"}, "graphs": [{"id": "http://e/o", )" + members + "}]}";
}

TEST(OboGraphs, AnEdgeMeansWhatItsNodesAreEvenIfTheyComeLater) {
  EXPECT_EQ(
      Statements(GraphOf(R"("edges": [
      {"sub": "e:A", "pred": "is_a", "obj": "GO:1"}, {"sub": "e:A", "pred": "e:r", "obj": "e:B"},
      {"sub": "e:i", "pred": "e:r", "obj": "e:j"}, {"sub": "e:i", "pred": "type", "obj": "e:A"},
      {"sub": "e:A", "pred": "e:r", "obj": "e:j"}, {"sub": "e:A", "pred": "e:note", "obj": "e:B"},
      {"sub": "e:r", "pred": "subPropertyOf", "obj": "e:s"}, {"sub": "e:s", "pred": "is_a", "obj": "e:t"},
      {"sub": "e:r", "pred": "inverseOf", "obj": "e:q"},
      {"sub": "e:A", "pred": "owl:disjointWith", "obj": "e:C"}],
    "nodes": [{"id": "e:j", "type": "INDIVIDUAL"}, {"id": "e:s", "type": "PROPERTY"},
      {"id": "e:note", "type": "PROPERTY", "propertyType": "ANNOTATION"}])")),
      Statements(Functional(R"(SubClassOf(:A obo:GO_1) SubClassOf(:A ObjectSomeValuesFrom(:r :B))
      ObjectPropertyAssertion(:r :i :j) ClassAssertion(:A :i) SubClassOf(:A ObjectHasValue(:r :j))
      AnnotationAssertion(:note :A :B) SubObjectPropertyOf(:r :s) SubObjectPropertyOf(:s :t)
      InverseObjectProperties(:r :q) DisjointClasses(:A :C))")));
}

TEST(OboGraphs, DefinitionsDomainsRangesAndChainsAreAxiomsWithTheirLines) {
  const Ontology ontology = ParseOntology(GraphOf(R"(
    "equivalentNodesSets": [{"nodeIds": ["e:A", "e:B"]}],
    "logicalDefinitionAxioms": [
      {"definedClassId": "e:C", "genusIds": ["e:A"], "restrictions": [{"propertyId": "e:r", "fillerId": "e:B"}]}],
    "domainRangeAxioms": [{"predicateId": "e:r", "domainClassIds": ["e:A"],
      "rangeClassIds": ["e:B"],
      "allValuesFromEdges": [{"sub": "e:A", "pred": "e:r", "obj": "e:C"}]}],
    "propertyChainAxioms": [{"predicateId": "e:r", "chainPredicateIds": ["e:r", "e:s"]}])"));
  EXPECT_EQ(Statements(ontology), Statements(Functional(R"(EquivalentClasses(:A :B)
      EquivalentClasses(:C ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :B)))
      ObjectPropertyDomain(:r :A) ObjectPropertyRange(:r :B) SubClassOf(:A ObjectAllValuesFrom(:r :C))
      SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r))")));
  std::vector<uint32_t> lines;
  for (size_t at = 0; at < ontology.axiom_count(); ++at)
    lines.push_back(ontology.place(AxiomId(at)).line);
  EXPECT_THAT(lines, testing::ElementsAre(2, 4, 5, 6, 7, 8));
  EXPECT_EQ(ontology.documents()[0].ontology_iri, "http://e/o");
}

TEST(OboGraphs, TheContextMayComeLast) {
  EXPECT_EQ(Statements(R"({"graphs": [{"edges": [{"sub": "e:A", "pred": "is_a", "obj": "e:B"}]}],
                           "@context": {"e": "http://e/"}})"),
            Statements(Functional("SubClassOf(:A :B)")));
}

TEST(OboGraphs, MetaGivesTheAnnotationsThatOboDoes) {
  std::vector<std::string> expected = Statements(R"([Term]
id: A:1
name: é
def: "d" [P:1]
synonym: "s" EXACT [P:2]
xref: X:1
comment: c
is_obsolete: true
is_a: A:2 {source="P:3"})");
  std::erase_if(expected, [](const std::string& one) { return one.find("#id>") != one.npos; });
  EXPECT_EQ(
      Statements(GraphOf(R"("nodes": [{"id": "A:1", "lbl": "\u00e9", "type": "CLASS", "meta": {
      "definition": {"val": "d", "xrefs": ["P:1"]}, "comments": ["c"], "deprecated": true,
      "synonyms": [{"pred": "hasExactSynonym", "val": "s", "xrefs": ["P:2"]}], "xrefs": [{"val": "X:1"}]}}],
    "edges": [{"sub": "A:1", "pred": "is_a", "obj": "A:2", "meta": {"basicPropertyValues": [
      {"pred": "http://www.geneontology.org/formats/oboInOwl#source", "val": "P:3"}]}}])")),
      expected);
}

TEST(OboGraphs, WhatIsNotUnderstoodIsCountedAndWeakensNoDefinition) {
  for (
      const char* members :
      {R"("logicalDefinitionAxioms": [{"definedClassId": "e:C", "genusIds": ["e:A"], "restrictions": [null]}])",
       R"("logicalDefinitionAxioms": [{"definedClassId": "e:C", "genusIds": ["e:A"], "restriction": [1]}])",
       R"("edges": [{"sub": "e:A", "pred": "owl:unionOf", "obj": "e:B"}])",
       R"("edge": [{"sub": "e:A", "pred": "is_a", "obj": "e:B"}])"}) {
    const Ontology ontology = ParseOntology(GraphOf(members));
    EXPECT_EQ(ontology.axiom_count(), 0U) << members;
    ASSERT_EQ(ontology.omissions().size(), 1U) << members;
    EXPECT_TRUE(ontology.omissions()[0].logical);
  }
}

TEST(OboGraphs, BadInputIsRefusedWithItsPlace) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {GraphOf("\"edges\": [\n{\"sub\": \"e:A\", \"obj\": \"e:B\"}]"),
       "input:2: this member of \"edges\" has no \"pred\""},
      {GraphOf("\"nodes\": {}"), "expected a list"},
      {GraphOf("\"nodes\": [\"e:A\"]"), "expected an object"},
      {GraphOf("\"nodes\": [{\"id\": \"e:A\", \"type\": \"TERM\"}]"), "expected CLASS"},
      {GraphOf("\n\"nodes\": [,]"), "input:2:11: this is not JSON"},
      {GraphOf("\"nodes\": []").substr(0, 70), "cut short"},
      {GraphOf("\"nodes\": []") + '\0' + "{}", "a zero byte"},
      {GraphOf("\"nodes\": " + Repeat("[", 9000)), "deeper than the limit"},
  };
  for (const auto& [document, message] : cases) EXPECT_THAT(ErrorOf(document), HasSubstr(message));
}

}  // namespace
}  // namespace elsat
