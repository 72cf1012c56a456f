// The keywords of Manchester syntax that give axioms. The usual one for an axiom comes first.
#pragma once

#include <array>
#include <string_view>

#include "elsat/ontology/kind.h"

namespace elsat {

// A keyword, and the axiom that it gives about an entity of some kind.
struct ManchesterSection {
  Kind frame;
  std::string_view keyword;
  Kind axiom;
  bool reversed = false;  // the frame's entity is the second operand
};

inline constexpr auto kManchesterSections = std::to_array<ManchesterSection>({
    {Kind::kClass, "SubClassOf:", Kind::kSubClassOf},
    {Kind::kClass, "SuperClassOf:", Kind::kSubClassOf, true},
    {Kind::kClass, "EquivalentTo:", Kind::kEquivalentClasses},
    {Kind::kClass, "DisjointWith:", Kind::kDisjointClasses},
    {Kind::kClass, "DisjointUnionOf:", Kind::kDisjointUnion},
    {Kind::kClass, "HasKey:", Kind::kHasKey},
    {Kind::kClass, "Individuals:", Kind::kClassAssertion},
    {Kind::kObjectProperty, "Domain:", Kind::kObjectPropertyDomain},
    {Kind::kObjectProperty, "Range:", Kind::kObjectPropertyRange},
    {Kind::kObjectProperty, "SubPropertyOf:", Kind::kSubObjectPropertyOf},
    {Kind::kObjectProperty, "SuperPropertyOf:", Kind::kSubObjectPropertyOf, true},
    {Kind::kObjectProperty, "SubPropertyChain:", Kind::kSubObjectPropertyOf, true},
    {Kind::kObjectProperty, "EquivalentTo:", Kind::kEquivalentObjectProperties},
    {Kind::kObjectProperty, "DisjointWith:", Kind::kDisjointObjectProperties},
    {Kind::kObjectProperty, "InverseOf:", Kind::kInverseObjectProperties},
    {Kind::kObjectProperty, "Characteristics:", Kind::kFunctionalObjectProperty},
    {Kind::kDataProperty, "Domain:", Kind::kDataPropertyDomain},
    {Kind::kDataProperty, "Range:", Kind::kDataPropertyRange},
    {Kind::kDataProperty, "SubPropertyOf:", Kind::kSubDataPropertyOf},
    {Kind::kDataProperty, "EquivalentTo:", Kind::kEquivalentDataProperties},
    {Kind::kDataProperty, "DisjointWith:", Kind::kDisjointDataProperties},
    {Kind::kDataProperty, "Characteristics:", Kind::kFunctionalDataProperty},
    {Kind::kAnnotationProperty, "Domain:", Kind::kAnnotationPropertyDomain},
    {Kind::kAnnotationProperty, "Range:", Kind::kAnnotationPropertyRange},
    {Kind::kAnnotationProperty, "SubPropertyOf:", Kind::kSubAnnotationPropertyOf},
    {Kind::kDatatype, "EquivalentTo:", Kind::kDatatypeDefinition},
    {Kind::kNamedIndividual, "Types:", Kind::kClassAssertion, true},
    {Kind::kNamedIndividual, "Facts:", Kind::kObjectPropertyAssertion},
    {Kind::kNamedIndividual, "SameAs:", Kind::kSameIndividual},
    {Kind::kNamedIndividual, "DifferentFrom:", Kind::kDifferentIndividuals},
});

// An axiom that stands outside any frame, and its twin for data properties.
struct ManchesterGroup {
  std::string_view keyword;
  Kind axiom;
  Kind data_axiom = axiom;
};

inline constexpr auto kManchesterGroups = std::to_array<ManchesterGroup>({
    {"EquivalentClasses:", Kind::kEquivalentClasses},
    {"DisjointClasses:", Kind::kDisjointClasses},
    {"EquivalentProperties:", Kind::kEquivalentObjectProperties, Kind::kEquivalentDataProperties},
    {"DisjointProperties:", Kind::kDisjointObjectProperties, Kind::kDisjointDataProperties},
    {"SameIndividual:", Kind::kSameIndividual},
    {"DifferentIndividuals:", Kind::kDifferentIndividuals},
});

}  // namespace elsat
