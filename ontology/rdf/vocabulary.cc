#include "elsat/ontology/rdf/vocabulary.h"

#include <algorithm>

#include "elsat/ontology/io/iri.h"

namespace elsat {
namespace {

// In the order of Word.
// clang-format off
constexpr auto kLocalNames = std::to_array<std::string_view>({
    "type", "first", "rest", "nil", "List", "Property", "Statement", "subject", "predicate",
    "object", "XMLLiteral",
    "Class", "Datatype", "subClassOf", "subPropertyOf", "domain", "range", "label",
    "Class", "DataRange", "Restriction", "ObjectProperty", "DatatypeProperty", "AnnotationProperty",
    "OntologyProperty", "NamedIndividual", "Ontology", "Axiom", "Annotation", "AllDifferent",
    "AllDisjointClasses", "AllDisjointProperties", "NegativePropertyAssertion", "DeprecatedClass",
    "DeprecatedProperty", "FunctionalProperty", "InverseFunctionalProperty", "ReflexiveProperty",
    "IrreflexiveProperty", "SymmetricProperty", "AsymmetricProperty", "TransitiveProperty", "Thing",
    "Nothing", "imports", "versionIRI", "deprecated", "equivalentClass", "disjointWith",
    "disjointUnionOf", "equivalentProperty", "propertyDisjointWith", "propertyChainAxiom", "hasKey",
    "sameAs", "differentFrom", "inverseOf", "intersectionOf", "unionOf", "complementOf", "oneOf",
    "datatypeComplementOf", "onDatatype", "withRestrictions", "onProperty", "onClass",
    "onDataRange", "someValuesFrom", "allValuesFrom", "hasValue", "hasSelf", "minCardinality",
    "maxCardinality", "cardinality", "minQualifiedCardinality", "maxQualifiedCardinality",
    "qualifiedCardinality", "members", "distinctMembers", "sourceIndividual", "assertionProperty",
    "targetIndividual", "targetValue", "annotatedSource", "annotatedProperty", "annotatedTarget",
    "Imp", "Variable", "AtomList", "Builtin", "ClassAtom", "DataRangeAtom",
    "IndividualPropertyAtom", "DatavaluedPropertyAtom", "BuiltinAtom", "SameIndividualAtom",
    "DifferentIndividualsAtom", "body", "head", "classPredicate", "dataRange", "propertyPredicate",
    "builtin", "argument1", "argument2", "arguments",
});
// clang-format on
static_assert(kLocalNames.size() == kWordCount);

constexpr auto kAnnotationProperties = std::to_array<std::string_view>(
    {"label", "comment", "seeAlso", "isDefinedBy", "deprecated", "versionInfo", "priorVersion",
     "backwardCompatibleWith", "incompatibleWith", "value"});

}  // namespace

const std::string& IriOf(Word word) {
  static const std::array<std::string, kWordCount> kIris = [] {
    std::array<std::string, kWordCount> iris;
    for (size_t index = 0; index < kWordCount; ++index) {
      const auto one = static_cast<Word>(index);
      std::string_view name_space = one < Word::kRdfsClass ? kRdf : kRdfs;
      if (one >= Word::kClass) name_space = one < Word::kImp ? kOwl : kSwrl;
      iris[index].append(name_space).append(kLocalNames[index]);
    }
    return iris;
  }();
  return kIris[static_cast<size_t>(word)];
}

bool IsReserved(std::string_view iri) {
  return iri.starts_with(kOwl) || iri.starts_with(kRdfs) || iri.starts_with(kRdf);
}

bool IsBuiltInAnnotationProperty(std::string_view iri) {
  return IsReserved(iri) &&
         std::ranges::find(kAnnotationProperties, LocalName(iri)) != kAnnotationProperties.end();
}

bool IsFacet(std::string_view iri) {
  return iri.starts_with(kXsd) || (iri.starts_with(kRdf) && iri.ends_with("#langRange"));
}

const Meaning* Lookup(std::span<const Meaning> table, Word word) {
  const auto found = std::ranges::find(table, word, &Meaning::word);
  return found == table.end() ? nullptr : &*found;
}

const Meaning* Lookup(std::span<const Meaning> table, Kind kind) {
  const auto found = std::ranges::find_if(table, [kind](const Meaning& row) {
    return row.object == kind || row.data == kind || row.annotation == kind;
  });
  return found == table.end() ? nullptr : &*found;
}

}  // namespace elsat
