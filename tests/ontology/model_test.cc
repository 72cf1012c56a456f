#include <gtest/gtest.h>

#include "elsat/ontology/ontology.h"

namespace elsat {
namespace {

using enum Kind;

TEST(Terms, SetsIgnoreOrderAndRepeatsButDisjointnessKeepsRepeats) {
  Terms terms;
  const TermId a = terms.Leaf(kClass, "urn:a");
  const TermId b = terms.Leaf(kClass, "urn:b");
  const TermId either = terms.Make(kObjectUnionOf, {b, a});
  EXPECT_EQ(terms.Make(kObjectUnionOf, {a, b, a}), either);
  EXPECT_EQ(terms.operand(terms.Make(kObjectUnionOf, {a, b}), 0), b);
  EXPECT_EQ(terms.Make(kDisjointClasses, {b, a}), terms.Make(kDisjointClasses, {a, b}));
  EXPECT_NE(terms.Make(kDisjointClasses, {a, b}), terms.Make(kDisjointClasses, {a, b, a}));
  EXPECT_NE(terms.Make(kSubClassOf, {a, b}), terms.Make(kSubClassOf, {b, a}));
  EXPECT_NE(terms.Make(kDisjointUnion, {a, b, kThing}), terms.Make(kDisjointUnion, {b, a, kThing}));
}

TEST(Terms, OneIriCanNameEntitiesOfSeveralKinds) {
  Terms terms;
  const TermId as_class = terms.Leaf(kClass, "urn:a");
  EXPECT_FALSE(terms.FindLeaf(kNamedIndividual, "urn:a"));
  const TermId as_individual = terms.Leaf(kNamedIndividual, "urn:a");
  EXPECT_NE(as_class, as_individual);
  EXPECT_EQ(terms.FindPun(kClass, as_individual), as_class);
  EXPECT_EQ(terms.Pun(kNamedIndividual, as_class), as_individual);
}

TEST(Terms, PlainLiteralsAreStringsOrTaggedStrings) {
  Terms terms;
  const TermId plain = terms.Leaf(kDatatype, std::string(kRdf) + "PlainLiteral");
  EXPECT_EQ(terms.Literal("a@b@", plain), terms.Literal("a@b"));
  EXPECT_EQ(terms.Literal("kiln@EN", plain), terms.TaggedLiteral("kiln", "en"));
}

TEST(Ontology, AnAxiomWrittenTwiceHasTwoStatements) {
  Ontology ontology;
  const FileId file = ontology.AddDocument("a.ofn");
  const TermId axiom = ontology.terms().Make(kSubClassOf, {kNothing, kThing});
  const AxiomId id = ontology.AddAxiom(axiom, {file, 3});
  EXPECT_EQ(ontology.AddAxiom(axiom, {file, 9}), id);
  EXPECT_EQ(ontology.Locate(ontology.place(id)).ToString(), "a.ofn:3");
  EXPECT_EQ(ontology.StatementsOf(id).at(1).place.line, 9U);
}

TEST(Ontology, AnEnglishLabelIsPreferred) {
  Ontology ontology;
  Terms& terms = ontology.terms();
  const TermId iri = terms.Leaf(kIri, "urn:a");
  for (const TermId label : {terms.TaggedLiteral("Ofen", "de"), terms.TaggedLiteral("kiln", "en"),
                             terms.Literal("oven")}) {
    ontology.AddAxiom(terms.Make(kAnnotationAssertion, {kRdfsLabel, iri, label}), {});
  }
  EXPECT_EQ(ontology.Label(terms.Leaf(kClass, "urn:a")), "kiln");
}

}  // namespace
}  // namespace elsat
