// Each reader against the same axioms in functional syntax.
#include <gtest/gtest.h>

#include "elsat/ontology/functional/reader.h"
#include "elsat/ontology/write.h"
#include "ontology/support.h"

namespace elsat {
namespace {

std::string RdfXml(const std::string& nodes) {
  return R"(<!DOCTYPE rdf:RDF [<!ENTITY e "http://e/">]><rdf:RDF xmlns="http://e/"
    xml:base="http://e/d/o" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#">
    )" + nodes +
         "</rdf:RDF>";
}

TEST(Functional, ChunksThatStartInsideALiteralChangeNothing) {
  const std::string decoy = Repeat("SubClassOf(:Decoy :B)\n", kFunctionalChunkBytes / 10);
  std::string axioms = "AnnotationAssertion(rdfs:comment :A \"\n" + decoy + "\")\n";
  for (int i = 0; i < 20000; ++i) axioms += "SubClassOf(:A :C" + std::to_string(i) + ") # note\n";
  const std::string document = Functional(axioms + "DisjointClasses(:A :A)");
  const Ontology serial = ParseOntology(document, "a", {.threads = 1});
  const Ontology parallel = ParseOntology(document, "a", {.threads = 4});
  ASSERT_EQ(parallel.axiom_count(), 20002U);
  EXPECT_FALSE(parallel.terms().FindLeaf(Kind::kClass, "http://e/Decoy"));
  EXPECT_EQ(LineOf(parallel, Kind::kDisjointClasses), 20004 + kFunctionalChunkBytes / 10);
  for (size_t index = 0; index < serial.axiom_count(); ++index) {
    ASSERT_EQ(serial.term(AxiomId(index)), parallel.term(AxiomId(index)));
  }
}

TEST(Functional, AnErrorInALaterChunkHasItsPlace) {
  EXPECT_EQ(ErrorOf(Functional(Repeat("SubClassOf(:A :B)\n", 30000) + "SubClassOf(:é \"x\")\n" +
                               Repeat("SubClassOf(:A)\n", 30000))),
            "input:30002:15: expected a class expression, but found \"\"x\"\"");
}

TEST(Functional, RulesAreCountedInEverySyntax) {
  for (const std::string& document :
       {Functional("DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head())"),
        std::string("Ontology: <http://e/>\nRule: A(?x) -> B(?x)\nClass: A"),
        std::string("<Ontology>\n<DLSafeRule><Body/><Head/></DLSafeRule></Ontology>"),
        Turtle(
            "@prefix s: <http://www.w3.org/2003/11/swrl#> . :x a s:Variable . [ a s:Imp ; "
            "s:body ([ a s:ClassAtom ; s:classPredicate :A ; s:argument1 :x ]) ; s:head () ] .")}) {
    const Ontology ontology = ParseOntology(document);
    ASSERT_EQ(ontology.omissions().size(), 1U) << document;
    EXPECT_EQ(ontology.omissions()[0].what, kSwrlRules);
    EXPECT_EQ(ontology.omissions()[0].first.line, 2U);
    EXPECT_TRUE(Statements(ontology).empty());
  }
}

TEST(Obo, LogicalClausesFollowTheOfficialMapping) {
  const Ontology ontology = ParseOntology(R"(ontology: t
idspace: E http://e/
owl-axioms: Ontology(\nSubClassOf(<http://e/X> owl:Nothing)\n)
[Term]
id: E:A
name: a{b} c\! ! comment
is_a: T:1 {rdfs:comment="why"} ! one
intersection_of: E:B
relationship: part_of E:B {gci_relation="E:r", gci_filler="E:C"}
relationship: E:r E:B {cardinality="2"}
relationship: E:r E:C {all_only="true"}
relationship: E:note E:C
disjoint_from: E:C
[Term]
id: E:A
intersection_of: near E:C
[Instance]
id: E:i
instance_of: E:A
relationship: E:r E:j
[Typedef]
id: part_of
xref: OTHER:1
xref: BFO:0000050
is_transitive: true
is_symmetric: false
transitive_over: E:r
holds_over_chain: E:r near
domain: E:A
[Typedef]
id: E:note
is_metadata_tag: true)",
                                          "t.obo", {.labels_only = true});
  EXPECT_EQ(Statements(ontology), Statements(Functional(R"(
    SubClassOf(:X owl:Nothing) AnnotationAssertion(rdfs:label :A "a{b} c!")
    SubClassOf(Annotation(rdfs:comment "why") :A obo:T_1)
    EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(obo:t#near :C)))
    SubClassOf(ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :C))
               ObjectSomeValuesFrom(obo:BFO_0000050 :B))
    SubClassOf(:A ObjectExactCardinality(2 :r :B)) SubClassOf(:A ObjectAllValuesFrom(:r :C))
    DisjointClasses(:A :C) ClassAssertion(:A :i) ObjectPropertyAssertion(:r :i :j)
    TransitiveObjectProperty(obo:BFO_0000050) ObjectPropertyDomain(obo:BFO_0000050 :A)
    SubObjectPropertyOf(ObjectPropertyChain(obo:BFO_0000050 :r) obo:BFO_0000050)
    SubObjectPropertyOf(ObjectPropertyChain(:r obo:t#near) obo:BFO_0000050))")));
  EXPECT_EQ(LineOf(ontology, Kind::kEquivalentClasses), 8U);
}

TEST(Obo, DefinitionsAndSynonymsKeepTheirReferences) {
  const std::string in_owl = "<http://www.geneontology.org/formats/oboInOwl#";
  ExpectSame("[Term]\nid: T:1\ndef: \"a \\\"b\\\" !\" [P:1 \"x, y\"]\nsynonym: \"c\" EXACT []",
             "AnnotationAssertion(Annotation(" + in_owl + R"(hasDbXref> "P:1")
                obo:IAO_0000115 obo:T_1 "a \"b\" !") AnnotationAssertion()" +
                 in_owl + "hasExactSynonym> obo:T_1 \"c\") AnnotationAssertion(" + in_owl +
                 "id> obo:T_1 \"T:1\")");
}

TEST(Krss, NamesAreUpperCaseUnlessBarred) {
  ExpectSame(R"(; roles
    (define-primitive-role |has| :parents (r (inv s)) :transitive t) (define-primitive-attribute f)
    #| classes |# (define-concept a (and b (some |has|) (at-most 1 f) (all r bottom)))
    (define-primitive-concept b (and top)) (disjoint a c) (related i j r) (instance i (not a)))",
             R"(SubObjectPropertyOf(<has> <R>) SubObjectPropertyOf(<has> ObjectInverseOf(<S>))
    TransitiveObjectProperty(<has>) FunctionalObjectProperty(<F>) SubClassOf(<B> owl:Thing)
    EquivalentClasses(<A> ObjectIntersectionOf(<B> ObjectSomeValuesFrom(<has> owl:Thing)
      ObjectMaxCardinality(1 <F>) ObjectAllValuesFrom(<R> owl:Nothing))) DisjointClasses(<A> <C>)
    ObjectPropertyAssertion(<R> <I> <J>) ClassAssertion(ObjectComplementOf(<A>) <I>))");
}

TEST(Manchester, FramesMayUseWhatIsDeclaredLater) {
  const std::string document = R"(Prefix: : <http://e/>
    Ontology: <http://e/o>
    Class: A
      SubClassOf: Annotations: rdfs:comment "c" B,
        age some Adult, size only integer[>= 1, < 5]
      HasKey: r, age
    Class: r some B SubClassOf: A
    ObjectProperty: r Characteristics: Transitive, Functional SubPropertyChain: r o inverse (s)
    DataProperty: age Range: xsd:integer
    Individual: i Annotations: rdfs:label "I"@en Types: A Facts: not r j, age 3
    DisjointClasses: A, B, r min 2)";
  ExpectSame(document, R"(SubClassOf(Annotation(rdfs:comment "c") :A :B)
    SubClassOf(:A DataSomeValuesFrom(:age :Adult)) HasKey(:A (:r) (:age))
    SubClassOf(:A DataAllValuesFrom(:size DatatypeRestriction(xsd:integer
      xsd:minInclusive "1"^^xsd:integer xsd:maxExclusive "5"^^xsd:integer)))
    SubClassOf(ObjectSomeValuesFrom(:r :B) :A) TransitiveObjectProperty(:r)
    FunctionalObjectProperty(:r) SubObjectPropertyOf(ObjectPropertyChain(:r ObjectInverseOf(:s)) :r)
    DataPropertyRange(:age xsd:integer) AnnotationAssertion(rdfs:label :i "I"@en)
    ClassAssertion(:A :i) NegativeObjectPropertyAssertion(:r :i :j)
    DataPropertyAssertion(:age :i "3"^^xsd:integer)
    DisjointClasses(:A :B ObjectMinCardinality(2 :r)))");
  EXPECT_EQ(LineOf(ParseOntology(document), Kind::kHasKey), 6U);
}

TEST(RdfXml, EveryAbbreviationGivesItsTriples) {
  const std::string document = RdfXml(R"(<owl:Class rdf:ID="A" rdfs:label="a" xml:lang="de">
      <rdfs:subClassOf rdf:nodeID="n"/>
      <rdfs:subClassOf rdf:parseType="Resource">
        <owl:onProperty rdf:resource="../r"/><owl:hasValue><B rdf:about="&e;i"/></owl:hasValue>
      </rdfs:subClassOf>
      <rdfs:comment rdf:parseType="Literal">x <b>y</b></rdfs:comment>
      <owl:unionOf rdf:parseType="Collection" xml:base="/">
        <owl:Class rdf:about="B"/><rdf:Description rdf:nodeID="n"/></owl:unionOf>
    </owl:Class>
    <owl:Class rdf:nodeID="n"><owl:complementOf rdf:resource="&e;C"/></owl:Class>)");
  ExpectSame(document, R"(AnnotationAssertion(rdfs:label :d/o#A "a"@de)
    SubClassOf(:d/o#A ObjectComplementOf(:C)) SubClassOf(:d/o#A ObjectHasValue(:r :i))
    ClassAssertion(:B :i) AnnotationAssertion(rdfs:comment :d/o#A
      "x <b xmlns=\"http://e/\">y</b>"^^rdf:XMLLiteral)
    EquivalentClasses(:d/o#A ObjectUnionOf(:B ObjectComplementOf(:C))))");
  EXPECT_EQ(LineOf(ParseOntology(document), Kind::kSubClassOf), 5U);
}

TEST(Rdf, AnUndeclaredPropertyIsToldByItsUse) {
  ExpectSame(
      Turtle(R"(:A rdfs:subClassOf [ owl:onProperty :d ; owl:someValuesFrom xsd:int ] ; :n :B .
                       :e rdfs:subPropertyOf :d . :r rdfs:domain :A . :i :r :j ; :f 1 .)"),
      R"(SubClassOf(:A DataSomeValuesFrom(:d xsd:int)) AnnotationAssertion(:n :A :B)
                SubDataPropertyOf(:e :d) ObjectPropertyDomain(:r :A) ObjectPropertyAssertion(:r :i :j)
                DataPropertyAssertion(:f :i "1"^^xsd:integer))");
}

TEST(Rdf, AReificationMayCopyTheBlankNodesOfItsAxiom) {
  const std::string document = Turtle(R"([ a owl:Axiom ; owl:annotatedSource :A ; rdfs:comment "c" ;
      owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget [ owl:complementOf :B ] ] .
    :A rdfs:subClassOf [ owl:complementOf :B ] .)");
  ExpectSame(document, R"(SubClassOf(Annotation(rdfs:comment "c") :A ObjectComplementOf(:B)))");
  EXPECT_EQ(LineOf(ParseOntology(document), Kind::kSubClassOf), 4U);
}

TEST(Rdf, LabelsThatDifferInCaseAreDifferentNodes) {
  ExpectSame(Turtle("_:b1 a :A . _:B1 a :B ."), "ClassAssertion(:A _:b1) ClassAssertion(:B _:B1)");
}

TEST(Rdf, BrokenStructuresAreReported) {
  for (const char* triples :
       {":A rdfs:subClassOf [ owl:onProperty :r ] .",
        ":A rdfs:subClassOf _:c . _:c owl:complementOf _:c .",
        ":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:m . _:m rdf:first :C ; rdf:rest _:l .",
        ":A owl:subClassOf :B .", ":A rdfs:subClassOf \"B\" ."}) {
    const Ontology ontology = ParseOntology(Turtle(triples));
    EXPECT_TRUE(Statements(ontology).empty()) << triples;
    ASSERT_EQ(ontology.omissions().size(), 1U) << triples;
    EXPECT_TRUE(ontology.omissions()[0].logical);
    EXPECT_EQ(ontology.omissions()[0].first.line, 2U);
  }
}

TEST(Rdf, AFurtherFileInheritsDeclarationsAndAddsNoAxiom) {
  Ontology ontology = ParseOntology(Functional("Declaration(DataProperty(:d))"));
  const std::vector<StatedAxiom> axioms =
      LoadAxioms(Source::FromBytes(Turtle(":d rdfs:domain :A ."), "more"), ontology);
  ASSERT_EQ(axioms.size(), 1U);
  EXPECT_EQ(ToFunctional(ontology.terms(), axioms[0].term),
            "DataPropertyDomain(<http://e/d> <http://e/A>)");
  EXPECT_EQ(ontology.Locate(axioms[0].place).ToString(), "more:2");
  EXPECT_EQ(ontology.axiom_count(), 1U);
}

TEST(AnySyntax, ADocumentThatIsCutShortIsRefused) {
  for (const std::string& document :
       {Functional("SubClassOf(:A ObjectHasValue(<r> _:i))"), RdfXml("<A rdf:ID='i'/>"),
        std::string("<a:a> <a:p> [ <a:q> (\"x\"@en 1 _:b '''y''') ] ."),
        std::string("(implies a (not |b|))")}) {
    for (size_t size = 0; size < document.size(); ++size) {
      EXPECT_NE(ErrorOf(document.substr(0, size)), "") << document.substr(0, size);
    }
  }
}

}  // namespace
}  // namespace elsat
