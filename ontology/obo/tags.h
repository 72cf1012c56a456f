// The tags of OBO, and what they stand for in both directions.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/kind.h"

namespace elsat {

// A tag whose clause is one axiom about the frame's entity.
struct OboAxiomTag {
  std::string_view tag;
  Kind kind;
};

inline constexpr auto kOboClassAxioms = std::to_array<OboAxiomTag>({
    {"is_a", Kind::kSubClassOf},
    {"disjoint_from", Kind::kDisjointClasses},
    {"equivalent_to", Kind::kEquivalentClasses},
});

inline constexpr auto kOboPropertyAxioms = std::to_array<OboAxiomTag>({
    {"is_a", Kind::kSubObjectPropertyOf},
    {"disjoint_from", Kind::kDisjointObjectProperties},
    {"equivalent_to", Kind::kEquivalentObjectProperties},
    {"inverse_of", Kind::kInverseObjectProperties},
    {"domain", Kind::kObjectPropertyDomain},
    {"range", Kind::kObjectPropertyRange},
    {"is_transitive", Kind::kTransitiveObjectProperty},
    {"is_reflexive", Kind::kReflexiveObjectProperty},
    {"is_symmetric", Kind::kSymmetricObjectProperty},
    {"is_asymmetric", Kind::kAsymmetricObjectProperty},
    {"is_functional", Kind::kFunctionalObjectProperty},
    {"is_inverse_functional", Kind::kInverseFunctionalObjectProperty},
});

// An omission. Such a clause is kept as an annotation.
inline constexpr std::string_view kMisspeltOboTags = "OBO clauses with a misspelt or misplaced tag";

inline constexpr std::string_view kViewRelationTag = "logical-definition-view-relation";
// With the value "true", it marks the axiom of an equivalent_to_chain.
inline constexpr std::string_view kReversibleChain =
    "http://purl.obolibrary.org/obo/IAO_isReversiblePropertyChain";

// The annotation property of a tag, and the label that the OWL API gives it.
struct OboProperty {
  std::string_view tag;
  std::string_view name;
  std::string_view label;
  std::string_view name_space = kOboInOwl;
};

// Any other tag is its own name in oboInOwl. Of the tags of one property, the usual one is first.
std::span<const OboProperty> OboProperties();
const OboProperty* PropertyOfTag(std::string_view tag);

bool IsOboTag(std::string_view tag);
// Whether it says something that reasoning depends on.
bool IsLogicalOboTag(std::string_view tag);
// Whether it is one that annotates an entity of this kind.
bool IsAnnotationTag(std::string_view tag, Kind entity);
// Whether its value is true or false.
bool IsBooleanOboTag(std::string_view tag);
// Whether it shapes its axiom, instead of annotating it.
bool IsLogicalQualifier(std::string_view name);

// What a word is, or is likely a slip for; or empty.
std::string_view NearestOboTag(std::string_view word);
std::string_view NearestLogicalQualifier(std::string_view word);

}  // namespace elsat
