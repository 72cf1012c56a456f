// The constructs of OWL 2, and one table of their names and operands.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace elsat {

// What a term is. Names and the order of operands are those of the functional syntax.
enum class Kind : uint8_t {
  // Leaves.
  kText,
  kNumber,
  kIri,
  kClass,
  kDatatype,
  kObjectProperty,
  kDataProperty,
  kAnnotationProperty,
  kNamedIndividual,

  // Parts.
  kAnonymousIndividual,  // the label, and the index of the file that scopes it
  kLiteral,              // the lexical form, and a Datatype or the Text of a language tag
  kFacet,
  kObjectInverseOf,
  kObjectPropertyChain,
  kObjectProperties,  // the object properties of a key
  kDataProperties,    // the data properties of a key
  kAnnotation,        // the property, the value, and its own Annotations if it has any
  kAnnotations,

  // Data ranges.
  kDataIntersectionOf,
  kDataUnionOf,
  kDataComplementOf,
  kDataOneOf,
  kDatatypeRestriction,

  // Class expressions. A cardinality always has its filler: owl:Thing or rdfs:Literal by default.
  kObjectIntersectionOf,
  kObjectUnionOf,
  kObjectComplementOf,
  kObjectOneOf,
  kObjectSomeValuesFrom,
  kObjectAllValuesFrom,
  kObjectHasValue,
  kObjectHasSelf,
  kObjectMinCardinality,
  kObjectMaxCardinality,
  kObjectExactCardinality,
  kDataSomeValuesFrom,
  kDataAllValuesFrom,
  kDataHasValue,
  kDataMinCardinality,
  kDataMaxCardinality,
  kDataExactCardinality,

  // Logical axioms.
  kSubClassOf,
  kEquivalentClasses,
  kDisjointClasses,
  kDisjointUnion,
  kSubObjectPropertyOf,
  kEquivalentObjectProperties,
  kDisjointObjectProperties,
  kInverseObjectProperties,
  kObjectPropertyDomain,
  kObjectPropertyRange,
  kFunctionalObjectProperty,
  kInverseFunctionalObjectProperty,
  kReflexiveObjectProperty,
  kIrreflexiveObjectProperty,
  kSymmetricObjectProperty,
  kAsymmetricObjectProperty,
  kTransitiveObjectProperty,
  kSubDataPropertyOf,
  kEquivalentDataProperties,
  kDisjointDataProperties,
  kDataPropertyDomain,
  kDataPropertyRange,
  kFunctionalDataProperty,
  kDatatypeDefinition,
  kHasKey,
  kSameIndividual,
  kDifferentIndividuals,
  kClassAssertion,
  kObjectPropertyAssertion,
  kNegativeObjectPropertyAssertion,
  kDataPropertyAssertion,
  kNegativeDataPropertyAssertion,

  // Axioms without logical meaning.
  kDeclaration,
  kAnnotationAssertion,
  kSubAnnotationPropertyOf,
  kAnnotationPropertyDomain,
  kAnnotationPropertyRange,

  // SWRL rules and their parts, which are kept only for writing. No logic sees them.
  kDlSafeRule,
  kSwrlBody,
  kSwrlHead,
  kSwrlVariable,
  kClassAtom,
  kDataRangeAtom,
  kObjectPropertyAtom,
  kDataPropertyAtom,
  kBuiltInAtom,
  kSameIndividualAtom,
  kDifferentIndividualsAtom,
};

inline constexpr size_t kKindCount = static_cast<size_t>(Kind::kDifferentIndividualsAtom) + 1;

constexpr bool IsLeaf(Kind kind) { return kind <= Kind::kNamedIndividual; }
constexpr bool IsEntity(Kind kind) { return kind >= Kind::kClass && IsLeaf(kind); }
constexpr bool IsAxiom(Kind kind) { return kind >= Kind::kSubClassOf && kind <= Kind::kDlSafeRule; }
constexpr bool IsLogicalAxiom(Kind kind) { return IsAxiom(kind) && kind < Kind::kDeclaration; }
constexpr bool IsCardinality(Kind kind) {
  return (kind >= Kind::kObjectMinCardinality && kind <= Kind::kObjectExactCardinality) ||
         (kind >= Kind::kDataMinCardinality && kind <= Kind::kDataExactCardinality);
}
// An intersection or a union. Tools write these with one operand too, which readers then repeat.
constexpr bool IsConnective(Kind kind) {
  return kind == Kind::kObjectIntersectionOf || kind == Kind::kObjectUnionOf ||
         kind == Kind::kDataIntersectionOf || kind == Kind::kDataUnionOf;
}

// What may stand as an operand.
enum class Sort : uint8_t {
  kNone,  // a part that each syntax spells in a way of its own
  kNumber,
  kIri,
  kEntity,
  kClass,
  kClassExpression,
  kDatatype,
  kDataRange,
  kObjectProperty,  // or an inverse
  kPropertyOrChain,
  kDataProperty,
  kAnnotationProperty,
  kIndividual,
  kLiteral,
  kFacet,
  kObjectProperties,
  kDataProperties,
  kAnnotationSubject,  // an IRI or an anonymous individual
  kAnnotationValue,    // one of those, or a literal
  kAxiom,
  kSwrlBody,
  kSwrlHead,
  kSwrlAtom,
  kIndividualArgument,  // an individual or a variable
  kDataArgument,        // a literal or a variable
};

// Whether the last operand repeats, and what then makes two terms equal.
enum class Repetition : uint8_t {
  kFixed,
  kList,
  kSet,  // order and repeats do not matter
  kBag,  // order does not matter, but repeats do: DisjointClasses(C C) empties C
};

struct KindInfo {
  std::string_view name;
  Sort sort;
  std::array<Sort, 3> operands;
  uint8_t positions;  // how many of `operands` are used
  uint8_t min_operands;
  Repetition repetition;

  Sort OperandSort(size_t position) const {
    return operands[std::min<size_t>(position, positions - 1)];
  }
};

const KindInfo& InfoOf(Kind kind);

// The kind that functional syntax and OWL/XML call `name`.
std::optional<Kind> KindNamed(std::string_view name);
// The same, and SWRL rules and their parts too, which are no constructs of OWL 2.
std::optional<Kind> AnyKindNamed(std::string_view name);

// Whether a term of this kind may stand where that sort is expected.
bool Fits(Kind kind, Sort sort);

// What a bare IRI is where that sort is expected, if one may stand there.
std::optional<Kind> KindOfName(Sort sort);

// "a class expression", and so on, for messages.
std::string_view Describe(Sort sort);

}  // namespace elsat
