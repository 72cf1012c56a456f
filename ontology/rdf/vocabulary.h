// The words of RDF, RDFS and OWL that the mapping uses, and what they stand for in both directions.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "elsat/ontology/kind.h"

namespace elsat {

// clang-format off
enum class Word : uint8_t {
  // rdf:
  kType, kFirst, kRest, kNil, kList, kRdfProperty, kStatement, kSubject, kPredicate, kObject,
  kXmlLiteral,
  // rdfs:
  kRdfsClass, kDatatype, kSubClassOf, kSubPropertyOf, kDomain, kRange, kLabel,
  // owl:
  kClass, kDataRange, kRestriction, kObjectProperty, kDatatypeProperty, kAnnotationProperty,
  kOntologyProperty, kNamedIndividual, kOntology, kAxiom, kAnnotation, kAllDifferent,
  kAllDisjointClasses, kAllDisjointProperties, kNegativePropertyAssertion, kDeprecatedClass,
  kDeprecatedProperty, kFunctionalProperty, kInverseFunctionalProperty, kReflexiveProperty,
  kIrreflexiveProperty, kSymmetricProperty, kAsymmetricProperty, kTransitiveProperty, kThing,
  kNothing, kImports, kVersionIri, kDeprecated, kEquivalentClass, kDisjointWith, kDisjointUnionOf,
  kEquivalentProperty, kPropertyDisjointWith, kPropertyChainAxiom, kHasKey, kSameAs, kDifferentFrom,
  kInverseOf, kIntersectionOf, kUnionOf, kComplementOf, kOneOf, kDatatypeComplementOf, kOnDatatype,
  kWithRestrictions, kOnProperty, kOnClass, kOnDataRange, kSomeValuesFrom, kAllValuesFrom,
  kHasValue, kHasSelf, kMinCardinality, kMaxCardinality, kCardinality, kMinQualifiedCardinality,
  kMaxQualifiedCardinality, kQualifiedCardinality, kMembers, kDistinctMembers, kSourceIndividual,
  kAssertionProperty, kTargetIndividual, kTargetValue, kAnnotatedSource, kAnnotatedProperty,
  kAnnotatedTarget,
  // swrl:
  kImp, kVariable, kAtomList, kBuiltinClass, kClassAtom, kDataRangeAtom, kIndividualPropertyAtom,
  kDatavaluedPropertyAtom, kBuiltinAtom, kSameIndividualAtom, kDifferentIndividualsAtom, kBody, kHead,
  kClassPredicate, kDataRangePredicate, kPropertyPredicate, kBuiltin, kArgument1, kArgument2, kArguments,
  // Any other node.
  kOther,
};
// clang-format on

inline constexpr size_t kWordCount = static_cast<size_t>(Word::kOther);

// Whether the word is a predicate of which an expression, list or reification has just one.
constexpr bool IsStructural(Word word) {
  return word == Word::kFirst || word == Word::kRest ||
         (word >= Word::kInverseOf && word < Word::kOther);
}

// Whether a triple with this predicate builds OWL's own constructs, whatever it is declared to be.
constexpr bool IsSyntax(Word word) {
  return word != Word::kOther && word != Word::kLabel && word != Word::kDeprecated;
}

const std::string& IriOf(Word word);

// Whether the IRI is in the namespace of RDF, RDFS or OWL.
bool IsReserved(std::string_view iri);
bool IsBuiltInAnnotationProperty(std::string_view iri);
bool IsFacet(std::string_view iri);

// A word, and what it makes of objects and of data.
struct Meaning {
  Word word;
  Kind object;
  std::optional<Kind> data;
  std::optional<Kind> annotation;
};

// The types that declare an entity.
inline constexpr auto kDeclarations = std::to_array<Meaning>({
    {Word::kClass, Kind::kClass},
    {Word::kDatatype, Kind::kDatatype},
    {Word::kObjectProperty, Kind::kObjectProperty},
    {Word::kDatatypeProperty, Kind::kDataProperty},
    {Word::kAnnotationProperty, Kind::kAnnotationProperty},
    {Word::kNamedIndividual, Kind::kNamedIndividual},
    // From RDFS and OWL 1.
    {Word::kRdfsClass, Kind::kClass},
    {Word::kRestriction, Kind::kClass},
    {Word::kDataRange, Kind::kDatatype},
    {Word::kOntologyProperty, Kind::kAnnotationProperty},
});

// The types that are an axiom about a property.
inline constexpr auto kCharacteristics = std::to_array<Meaning>({
    {Word::kFunctionalProperty, Kind::kFunctionalObjectProperty, Kind::kFunctionalDataProperty},
    {Word::kInverseFunctionalProperty, Kind::kInverseFunctionalObjectProperty},
    {Word::kReflexiveProperty, Kind::kReflexiveObjectProperty},
    {Word::kIrreflexiveProperty, Kind::kIrreflexiveObjectProperty},
    {Word::kSymmetricProperty, Kind::kSymmetricObjectProperty},
    {Word::kAsymmetricProperty, Kind::kAsymmetricObjectProperty},
    {Word::kTransitiveProperty, Kind::kTransitiveObjectProperty},
});

// The predicates whose subject and object are the two operands of an axiom.
inline constexpr auto kBinaryAxioms = std::to_array<Meaning>({
    {Word::kSubClassOf, Kind::kSubClassOf},
    {Word::kEquivalentClass, Kind::kEquivalentClasses, Kind::kDatatypeDefinition},
    {Word::kDisjointWith, Kind::kDisjointClasses},
    {Word::kSameAs, Kind::kSameIndividual},
    {Word::kDifferentFrom, Kind::kDifferentIndividuals},
    {Word::kSubPropertyOf, Kind::kSubObjectPropertyOf, Kind::kSubDataPropertyOf,
     Kind::kSubAnnotationPropertyOf},
    {Word::kEquivalentProperty, Kind::kEquivalentObjectProperties, Kind::kEquivalentDataProperties},
    {Word::kPropertyDisjointWith, Kind::kDisjointObjectProperties, Kind::kDisjointDataProperties},
    {Word::kInverseOf, Kind::kInverseObjectProperties},
    {Word::kDomain, Kind::kObjectPropertyDomain, Kind::kDataPropertyDomain,
     Kind::kAnnotationPropertyDomain},
    {Word::kRange, Kind::kObjectPropertyRange, Kind::kDataPropertyRange,
     Kind::kAnnotationPropertyRange},
});

// The types of a node whose owl:members are the operands of an axiom.
inline constexpr auto kGroupAxioms = std::to_array<Meaning>({
    {Word::kAllDisjointClasses, Kind::kDisjointClasses},
    {Word::kAllDisjointProperties, Kind::kDisjointObjectProperties, Kind::kDisjointDataProperties},
    {Word::kAllDifferent, Kind::kDifferentIndividuals},
});

// The predicates that build an expression from their object.
inline constexpr auto kConstructors = std::to_array<Meaning>({
    {Word::kIntersectionOf, Kind::kObjectIntersectionOf, Kind::kDataIntersectionOf},
    {Word::kUnionOf, Kind::kObjectUnionOf, Kind::kDataUnionOf},
    {Word::kOneOf, Kind::kObjectOneOf, Kind::kDataOneOf},
    {Word::kComplementOf, Kind::kObjectComplementOf},
    {Word::kDatatypeComplementOf, Kind::kDataComplementOf, Kind::kDataComplementOf},
});

// The predicates that go with owl:onProperty.
inline constexpr auto kRestrictions = std::to_array<Meaning>({
    {Word::kSomeValuesFrom, Kind::kObjectSomeValuesFrom, Kind::kDataSomeValuesFrom},
    {Word::kAllValuesFrom, Kind::kObjectAllValuesFrom, Kind::kDataAllValuesFrom},
    {Word::kHasValue, Kind::kObjectHasValue, Kind::kDataHasValue},
    {Word::kHasSelf, Kind::kObjectHasSelf},
    {Word::kMinQualifiedCardinality, Kind::kObjectMinCardinality, Kind::kDataMinCardinality},
    {Word::kMaxQualifiedCardinality, Kind::kObjectMaxCardinality, Kind::kDataMaxCardinality},
    {Word::kQualifiedCardinality, Kind::kObjectExactCardinality, Kind::kDataExactCardinality},
    {Word::kMinCardinality, Kind::kObjectMinCardinality, Kind::kDataMinCardinality},
    {Word::kMaxCardinality, Kind::kObjectMaxCardinality, Kind::kDataMaxCardinality},
    {Word::kCardinality, Kind::kObjectExactCardinality, Kind::kDataExactCardinality},
});

// The type of a SWRL atom, and the predicates of its operands.
struct AtomForm {
  Kind kind;
  Word type;
  std::array<Word, 3> operands;
};

inline constexpr auto kAtomForms = std::to_array<AtomForm>({
    {Kind::kClassAtom, Word::kClassAtom, {Word::kClassPredicate, Word::kArgument1}},
    {Kind::kDataRangeAtom, Word::kDataRangeAtom, {Word::kDataRangePredicate, Word::kArgument1}},
    {Kind::kObjectPropertyAtom,
     Word::kIndividualPropertyAtom,
     {Word::kPropertyPredicate, Word::kArgument1, Word::kArgument2}},
    {Kind::kDataPropertyAtom,
     Word::kDatavaluedPropertyAtom,
     {Word::kPropertyPredicate, Word::kArgument1, Word::kArgument2}},
    {Kind::kBuiltInAtom, Word::kBuiltinAtom, {Word::kBuiltin, Word::kArguments}},
    {Kind::kSameIndividualAtom, Word::kSameIndividualAtom, {Word::kArgument1, Word::kArgument2}},
    {Kind::kDifferentIndividualsAtom,
     Word::kDifferentIndividualsAtom,
     {Word::kArgument1, Word::kArgument2}},
});

// The first row of a table with this word, or with this kind; or null.
const Meaning* Lookup(std::span<const Meaning> table, Word word);
const Meaning* Lookup(std::span<const Meaning> table, Kind kind);

}  // namespace elsat
