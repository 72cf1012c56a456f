// What the writers promise beyond a round trip: layout, order, and honest reports.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "ontology/support.h"

namespace elsat {
namespace {

constexpr std::array kEverySyntax = {OutputSyntax::kFunctional, OutputSyntax::kRdfXml,
                                     OutputSyntax::kTurtle,     OutputSyntax::kNTriples,
                                     OutputSyntax::kOwlXml,     OutputSyntax::kManchester,
                                     OutputSyntax::kObo,        OutputSyntax::kOboGraphs};

Ontology Whole(const std::string& document) {
  return ParseOntology(document, "input", {.for_writing = true});
}

constexpr std::string_view kCuratedObo = R"(format-version: 1.2
data-version: releases/1
date: 01:02:2024 10:30
subsetdef: slim "A slim"
synonymtypedef: abbreviation "short form" EXACT
default-namespace: kitchen
idspace: dcterms http://purl.org/dc/terms/
treat-xrefs-as-is_a: Y
remark: Two\nlines
ontology: x
property_value: dcterms:license http://example.org/licence

[Term]
id: X:1
name: soup
alt_id: X:9
def: "A \"liquid\" dish." [a:2, B:1]
comment: Hot\! {source="cook"}
subset: slim
synonym: "broth" EXACT abbreviation [Y:1]
synonym: "Broth of bones" NARROW []
xref: Y:2\:3 "described"
is_a: X:2 {dcterms:source="book"} ! dish
intersection_of: X:2 ! dish
intersection_of: part_of X:3 ! meal
disjoint_from: X:3 ! meal
relationship: part_of X:2 {gci_relation="part_of", gci_filler="X:3"} ! dish
relationship: see X:3 ! meal
relationship: X:7 X:3 {cardinality="2"} ! serves meal
property_value: dcterms:date "2024-02-01" xsd:date
created_by: me
created_by: you

[Term]
id: X:2
name: dish
namespace: menu

[Term]
id: X:3
name: meal
is_obsolete: true
replaced_by: X:2

[Typedef]
id: X:7
name: serves
domain: X:2 ! dish
is_symmetric: false
equivalent_to_chain: part_of part_of

[Typedef]
id: part_of
xref: BFO:0000050
is_transitive: true
transitive_over: X:7 ! serves

[Typedef]
id: see
property_value: see X:1
is_metadata_tag: true

)";

TEST(Writing, AnOboFileInTheUsualLayoutStaysAsItIs) {
  const auto [text, losses] = Written(Whole(std::string(kCuratedObo)), OutputSyntax::kObo);
  EXPECT_EQ(text, kCuratedObo);
  EXPECT_TRUE(losses.empty());
}

TEST(Writing, OboPutsTheRestIntoItsHeader) {
  const std::string text =
      Written(Whole(Functional("SubClassOf(obo:X_1 ObjectUnionOf(obo:X_2 obo:X_3))")),
              OutputSyntax::kObo)
          .text;
  EXPECT_NE(text.find("\\nSubClassOf(<http://purl.obolibrary.org/obo/X_1> ObjectUnionOf("),
            std::string::npos)
      << text;
}

TEST(Writing, RdfXmlHasTheLayoutOfTheOwlApi) {
  const std::string text =
      Written(Whole(Functional(
                  R"(AnnotationAssertion(Annotation(rdfs:comment "c") rdfs:label :A "a & b"@en)
      SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A :B))")),
              OutputSyntax::kRdfXml)
          .text;
  EXPECT_NE(text.find(R"(    <!-- http://e/A -->

    <owl:Class rdf:about="http://e/A">
        <rdfs:subClassOf rdf:resource="http://e/B"/>
        <rdfs:subClassOf>
            <owl:Restriction>
                <owl:onProperty rdf:resource="http://e/r"/>
                <owl:someValuesFrom rdf:resource="http://e/B"/>
            </owl:Restriction>
        </rdfs:subClassOf>
        <rdfs:label xml:lang="en">a &amp; b</rdfs:label>
    </owl:Class>
    <owl:Axiom>
        <owl:annotatedSource rdf:resource="http://e/A"/>
)"),
            std::string::npos)
      << text;
}

TEST(Writing, TheTextDependsOnNeitherTheInputsOrderNorTheThreads) {
  std::vector<std::string> axioms;
  const auto generate = [&](bool turned) {
    axioms.clear();
    for (int at = 0; at < 700; ++at) {
      const std::string own = "obo:X_" + std::to_string(at);
      const std::string some = "ObjectSomeValuesFrom(:r obo:X_" + std::to_string(at / 3) + ')';
      axioms.push_back("EquivalentClasses(" + own + " ObjectIntersectionOf(" +
                       (turned ? some + " :B" : ":B " + some) + "))");
      axioms.push_back("SubClassOf(Annotation(rdfs:comment \"c\") " + own + ' ' + some + ')');
      axioms.push_back("SubClassOf(" + own + " ObjectHasSelf(:r)) SubClassOf(" + some + ' ' + own +
                       ')');
    }
    if (turned) std::ranges::shuffle(axioms, std::mt19937(1));
    std::string all;
    for (const std::string& axiom : axioms) all += axiom + '\n';
    return Whole(Functional(all));
  };
  const Ontology one = generate(false);
  const Ontology other = generate(true);
  for (const OutputSyntax syntax : kEverySyntax) {
    EXPECT_TRUE(Written(one, syntax, 1).text == Written(other, syntax, 4).text)
        << static_cast<int>(syntax);
  }
}

TEST(Writing, ACallerMayAddAndRemoveAxioms) {
  Ontology ontology = Whole(Functional("SubClassOf(:A :B) SubClassOf(:B :C)"));
  Terms& terms = ontology.terms();
  OntologyContents contents = ContentsOf(ontology);
  contents.axioms.pop_back();
  const TermId note = terms.Make(Kind::kAnnotation, {kRdfsLabel, terms.Literal("new")});
  const AnnotatedAxiom added = {
      terms.Make(Kind::kSubClassOf, {terms.Leaf(Kind::kClass, "http://e/N"), kThing}),
      terms.Make(Kind::kAnnotations, {note})};
  contents.axioms.insert(contents.axioms.end(), {added, added});
  std::string text;
  WriteOntology(ontology, contents, {}, [&](std::string_view piece) { text += piece; });
  ExpectSame(text, R"(SubClassOf(:A :B) SubClassOf(Annotation(rdfs:label "new") :N owl:Thing))");
  EXPECT_EQ(text.find(":C"), std::string::npos);
  EXPECT_EQ(text.find("\"new\""), text.rfind("\"new\""));
  EXPECT_NE(text.find("Declaration(Class(:N))"), std::string::npos);
}

TEST(Writing, AControlCharacterIsEscapedOrReported) {
  const Ontology ontology =
      Whole(Turtle(":A a owl:Class ; rdfs:label \"a\\u001B[0m\" . :B rdfs:subClassOf :A ."));
  for (const OutputSyntax syntax : kEverySyntax) {
    const auto [text, losses] = Written(ontology, syntax);
    EXPECT_EQ(text.find('\x1B'), std::string::npos);
    const Ontology read = Whole(text);
    const bool is_kept =
        read.Label(read.terms().FindLeaf(Kind::kClass, "http://e/A")) == "a\x1B[0m";
    ASSERT_EQ(losses.size(), is_kept ? 0U : 1U) << text;
    EXPECT_TRUE(is_kept || losses[0].first == ontology.term(AxiomId(1)));
  }
}

TEST(Writing, TheDeepestExpressionAndALongListAreReadBack) {
  std::string members;
  for (int at = 0; at < 3000; ++at) members += '"' + std::to_string(at) + "\" ";
  const Ontology ontology = Whole(Functional(
      "SubClassOf(:A " + Repeat("ObjectSomeValuesFrom(:r ", kMaxNesting - 5) + ":B" +
      Repeat(")", kMaxNesting - 4) + "DataPropertyRange(:d DataOneOf(" + members + "))"));
  for (const OutputSyntax syntax : {OutputSyntax::kRdfXml, OutputSyntax::kTurtle,
                                    OutputSyntax::kNTriples, OutputSyntax::kOwlXml}) {
    EXPECT_TRUE(Statements(Written(ontology, syntax).text) == Statements(ontology));
  }
}

TEST(Writing, ManchesterTurnsAnAxiomAboutAnInverseRound) {
  const Ontology ontology = Whole(Functional(
      R"(ObjectPropertyDomain(ObjectInverseOf(:r) :A) FunctionalObjectProperty(ObjectInverseOf(:r))
      SubObjectPropertyOf(ObjectInverseOf(:r) :s) SubObjectPropertyOf(ObjectPropertyChain(:s ObjectInverseOf(:t)) ObjectInverseOf(:r)))"));
  ExpectSame(Written(ontology, OutputSyntax::kManchester).text,
             R"(ObjectPropertyRange(:r :A) InverseFunctionalObjectProperty(:r)
      SubObjectPropertyOf(:r ObjectInverseOf(:s)) SubObjectPropertyOf(ObjectPropertyChain(:t ObjectInverseOf(:s)) :r))");
}

}  // namespace
}  // namespace elsat
