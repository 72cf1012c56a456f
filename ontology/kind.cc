#include "elsat/ontology/kind.h"

#include "elsat/base/id_table.h"

namespace elsat {
namespace {

using enum Sort;
using enum Repetition;

// In the order of Kind.
constexpr std::array<KindInfo, kKindCount> kKinds = {{
    {"Text", kNone, {}, 0, 0, kFixed},
    {"Number", kNumber, {}, 0, 0, kFixed},
    {"Iri", kIri, {}, 0, 0, kFixed},
    {"Class", kClassExpression, {}, 0, 0, kFixed},
    {"Datatype", kDataRange, {}, 0, 0, kFixed},
    {"ObjectProperty", kObjectProperty, {}, 0, 0, kFixed},
    {"DataProperty", kDataProperty, {}, 0, 0, kFixed},
    {"AnnotationProperty", kAnnotationProperty, {}, 0, 0, kFixed},
    {"NamedIndividual", kIndividual, {}, 0, 0, kFixed},
    {"AnonymousIndividual", kIndividual, {kNone, kNumber}, 2, 2, kFixed},
    {"Literal", kLiteral, {kNone, kNone}, 2, 2, kFixed},
    {"Facet", kFacet, {kIri, kLiteral}, 2, 2, kFixed},
    {"ObjectInverseOf", kObjectProperty, {kObjectProperty}, 1, 1, kFixed},
    {"ObjectPropertyChain", kPropertyOrChain, {kObjectProperty}, 1, 2, kList},
    {"ObjectProperties", kObjectProperties, {kObjectProperty}, 1, 0, kSet},
    {"DataProperties", kDataProperties, {kDataProperty}, 1, 0, kSet},
    {"Annotation", kNone, {kAnnotationProperty, kAnnotationValue}, 2, 2, kFixed},
    {"Annotations", kNone, {kNone}, 1, 0, kSet},
    {"DataIntersectionOf", kDataRange, {kDataRange}, 1, 2, kSet},
    {"DataUnionOf", kDataRange, {kDataRange}, 1, 2, kSet},
    {"DataComplementOf", kDataRange, {kDataRange}, 1, 1, kFixed},
    {"DataOneOf", kDataRange, {kLiteral}, 1, 1, kSet},
    {"DatatypeRestriction", kDataRange, {kDatatype, kFacet}, 2, 2, kSet},
    {"ObjectIntersectionOf", kClassExpression, {kClassExpression}, 1, 2, kSet},
    {"ObjectUnionOf", kClassExpression, {kClassExpression}, 1, 2, kSet},
    {"ObjectComplementOf", kClassExpression, {kClassExpression}, 1, 1, kFixed},
    {"ObjectOneOf", kClassExpression, {kIndividual}, 1, 1, kSet},
    {"ObjectSomeValuesFrom", kClassExpression, {kObjectProperty, kClassExpression}, 2, 2, kFixed},
    {"ObjectAllValuesFrom", kClassExpression, {kObjectProperty, kClassExpression}, 2, 2, kFixed},
    {"ObjectHasValue", kClassExpression, {kObjectProperty, kIndividual}, 2, 2, kFixed},
    {"ObjectHasSelf", kClassExpression, {kObjectProperty}, 1, 1, kFixed},
    {"ObjectMinCardinality",
     kClassExpression,
     {kNumber, kObjectProperty, kClassExpression},
     3,
     3,
     kFixed},
    {"ObjectMaxCardinality",
     kClassExpression,
     {kNumber, kObjectProperty, kClassExpression},
     3,
     3,
     kFixed},
    {"ObjectExactCardinality",
     kClassExpression,
     {kNumber, kObjectProperty, kClassExpression},
     3,
     3,
     kFixed},
    {"DataSomeValuesFrom", kClassExpression, {kDataProperty, kDataRange}, 2, 2, kFixed},
    {"DataAllValuesFrom", kClassExpression, {kDataProperty, kDataRange}, 2, 2, kFixed},
    {"DataHasValue", kClassExpression, {kDataProperty, kLiteral}, 2, 2, kFixed},
    {"DataMinCardinality", kClassExpression, {kNumber, kDataProperty, kDataRange}, 3, 3, kFixed},
    {"DataMaxCardinality", kClassExpression, {kNumber, kDataProperty, kDataRange}, 3, 3, kFixed},
    {"DataExactCardinality", kClassExpression, {kNumber, kDataProperty, kDataRange}, 3, 3, kFixed},
    {"SubClassOf", kAxiom, {kClassExpression, kClassExpression}, 2, 2, kFixed},
    {"EquivalentClasses", kAxiom, {kClassExpression}, 1, 2, kSet},
    {"DisjointClasses", kAxiom, {kClassExpression}, 1, 2, kBag},
    {"DisjointUnion", kAxiom, {kClass, kClassExpression}, 2, 3, kBag},
    {"SubObjectPropertyOf", kAxiom, {kPropertyOrChain, kObjectProperty}, 2, 2, kFixed},
    {"EquivalentObjectProperties", kAxiom, {kObjectProperty}, 1, 2, kSet},
    {"DisjointObjectProperties", kAxiom, {kObjectProperty}, 1, 2, kBag},
    {"InverseObjectProperties", kAxiom, {kObjectProperty, kObjectProperty}, 2, 2, kFixed},
    {"ObjectPropertyDomain", kAxiom, {kObjectProperty, kClassExpression}, 2, 2, kFixed},
    {"ObjectPropertyRange", kAxiom, {kObjectProperty, kClassExpression}, 2, 2, kFixed},
    {"FunctionalObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"InverseFunctionalObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"ReflexiveObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"IrreflexiveObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"SymmetricObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"AsymmetricObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"TransitiveObjectProperty", kAxiom, {kObjectProperty}, 1, 1, kFixed},
    {"SubDataPropertyOf", kAxiom, {kDataProperty, kDataProperty}, 2, 2, kFixed},
    {"EquivalentDataProperties", kAxiom, {kDataProperty}, 1, 2, kSet},
    {"DisjointDataProperties", kAxiom, {kDataProperty}, 1, 2, kBag},
    {"DataPropertyDomain", kAxiom, {kDataProperty, kClassExpression}, 2, 2, kFixed},
    {"DataPropertyRange", kAxiom, {kDataProperty, kDataRange}, 2, 2, kFixed},
    {"FunctionalDataProperty", kAxiom, {kDataProperty}, 1, 1, kFixed},
    {"DatatypeDefinition", kAxiom, {kDatatype, kDataRange}, 2, 2, kFixed},
    {"HasKey", kAxiom, {kClassExpression, kObjectProperties, kDataProperties}, 3, 3, kFixed},
    {"SameIndividual", kAxiom, {kIndividual}, 1, 2, kSet},
    {"DifferentIndividuals", kAxiom, {kIndividual}, 1, 2, kBag},
    {"ClassAssertion", kAxiom, {kClassExpression, kIndividual}, 2, 2, kFixed},
    {"ObjectPropertyAssertion", kAxiom, {kObjectProperty, kIndividual, kIndividual}, 3, 3, kFixed},
    {"NegativeObjectPropertyAssertion",
     kAxiom,
     {kObjectProperty, kIndividual, kIndividual},
     3,
     3,
     kFixed},
    {"DataPropertyAssertion", kAxiom, {kDataProperty, kIndividual, kLiteral}, 3, 3, kFixed},
    {"NegativeDataPropertyAssertion", kAxiom, {kDataProperty, kIndividual, kLiteral}, 3, 3, kFixed},
    {"Declaration", kAxiom, {kEntity}, 1, 1, kFixed},
    {"AnnotationAssertion",
     kAxiom,
     {kAnnotationProperty, kAnnotationSubject, kAnnotationValue},
     3,
     3,
     kFixed},
    {"SubAnnotationPropertyOf", kAxiom, {kAnnotationProperty, kAnnotationProperty}, 2, 2, kFixed},
    {"AnnotationPropertyDomain", kAxiom, {kAnnotationProperty, kIri}, 2, 2, kFixed},
    {"AnnotationPropertyRange", kAxiom, {kAnnotationProperty, kIri}, 2, 2, kFixed},
    {"DLSafeRule", kAxiom, {kSwrlBody, kSwrlHead}, 2, 2, kFixed},
    {"Body", kSwrlBody, {kSwrlAtom}, 1, 0, kList},
    {"Head", kSwrlHead, {kSwrlAtom}, 1, 0, kList},
    {"Variable", kNone, {kIri}, 1, 1, kFixed},
    {"ClassAtom", kSwrlAtom, {kClassExpression, kIndividualArgument}, 2, 2, kFixed},
    {"DataRangeAtom", kSwrlAtom, {kDataRange, kDataArgument}, 2, 2, kFixed},
    {"ObjectPropertyAtom",
     kSwrlAtom,
     {kObjectProperty, kIndividualArgument, kIndividualArgument},
     3,
     3,
     kFixed},
    {"DataPropertyAtom",
     kSwrlAtom,
     {kDataProperty, kIndividualArgument, kDataArgument},
     3,
     3,
     kFixed},
    {"BuiltInAtom", kSwrlAtom, {kIri, kDataArgument}, 2, 1, kList},
    {"SameIndividualAtom", kSwrlAtom, {kIndividualArgument, kIndividualArgument}, 2, 2, kFixed},
    {"DifferentIndividualsAtom",
     kSwrlAtom,
     {kIndividualArgument, kIndividualArgument},
     2,
     2,
     kFixed},
}};

constexpr size_t kFirstRuleKind = static_cast<size_t>(Kind::kDlSafeRule);

struct SortInfo {
  std::string_view description;
  std::optional<Kind> kind_of_name;
};

// In the order of Sort.
constexpr std::array<SortInfo, static_cast<size_t>(kDataArgument) + 1> kSorts = {{
    {"an operand"},
    {"a cardinality"},
    {"an IRI", Kind::kIri},
    {"an entity with its kind, such as Class(...)"},
    {"a class", Kind::kClass},
    {"a class expression", Kind::kClass},
    {"a datatype", Kind::kDatatype},
    {"a data range", Kind::kDatatype},
    {"an object property", Kind::kObjectProperty},
    {"an object property or a chain", Kind::kObjectProperty},
    {"a data property", Kind::kDataProperty},
    {"an annotation property", Kind::kAnnotationProperty},
    {"an individual", Kind::kNamedIndividual},
    {"a literal"},
    {"a facet"},
    {"a list of object properties"},
    {"a list of data properties"},
    {"an IRI or an anonymous individual", Kind::kIri},
    {"an IRI, an anonymous individual or a literal", Kind::kIri},
    {"an axiom"},
    {"the Body of a rule"},
    {"the Head of a rule"},
    {"an atom"},
    {"a variable or an individual", Kind::kNamedIndividual},
    {"a variable or a literal"},
}};

}  // namespace

const KindInfo& InfoOf(Kind kind) { return kKinds[static_cast<size_t>(kind)]; }

std::optional<Kind> KindNamed(std::string_view name) {
  static const IdTable kByName = [] {
    IdTable table;
    table.Reserve(4 * kKindCount);
    for (uint32_t kind = 0; kind < kFirstRuleKind; ++kind) {
      table.FindOrInsert(HashBytes(kKinds[kind].name), kind, [](uint32_t) { return false; });
    }
    return table;
  }();
  const uint32_t found =
      kByName.Find(HashBytes(name), [&](uint32_t kind) { return kKinds[kind].name == name; });
  if (found == IdTable::kAbsent) return std::nullopt;
  return static_cast<Kind>(found);
}

std::optional<Kind> AnyKindNamed(std::string_view name) {
  if (const std::optional<Kind> kind = KindNamed(name)) return kind;
  for (size_t kind = kFirstRuleKind; kind < kKindCount; ++kind) {
    if (kKinds[kind].name == name) return static_cast<Kind>(kind);
  }
  return std::nullopt;
}

std::optional<Kind> KindOfName(Sort sort) { return kSorts[static_cast<size_t>(sort)].kind_of_name; }

std::string_view Describe(Sort sort) { return kSorts[static_cast<size_t>(sort)].description; }

bool Fits(Kind kind, Sort sort) {
  switch (sort) {
    case kEntity:
      return IsEntity(kind);
    case kClass:
      return kind == Kind::kClass;
    case kDatatype:
      return kind == Kind::kDatatype;
    case kPropertyOrChain:
      return kind == Kind::kObjectPropertyChain || InfoOf(kind).sort == kObjectProperty;
    case kAnnotationSubject:
      return kind == Kind::kIri || kind == Kind::kAnonymousIndividual;
    case kAnnotationValue:
      return kind == Kind::kIri || kind == Kind::kAnonymousIndividual || kind == Kind::kLiteral;
    case kIndividualArgument:
      return kind == Kind::kSwrlVariable || InfoOf(kind).sort == kIndividual;
    case kDataArgument:
      return kind == Kind::kSwrlVariable || kind == Kind::kLiteral;
    default:
      return InfoOf(kind).sort == sort;
  }
}

}  // namespace elsat
