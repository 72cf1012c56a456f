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
});
// clang-format on
static_assert(kLocalNames.size() == kWordCount);

constexpr auto kAnnotationProperties = std::to_array<std::string_view>(
    {"label", "comment", "seeAlso", "isDefinedBy", "deprecated", "versionInfo", "priorVersion",
     "backwardCompatibleWith", "incompatibleWith", "value"});

}  // namespace

std::string IriOf(Word word) {
  std::string_view name_space = word < Word::kRdfsClass ? kRdf : kRdfs;
  if (word >= Word::kClass) name_space = kOwl;
  return std::string(name_space).append(kLocalNames[static_cast<size_t>(word)]);
}

bool IsReserved(std::string_view iri) {
  return iri.starts_with(kOwl) || iri.starts_with(kRdfs) || iri.starts_with(kRdf);
}

bool IsBuiltInAnnotationProperty(std::string_view iri) {
  return IsReserved(iri) &&
         std::ranges::find(kAnnotationProperties, LocalName(iri)) != kAnnotationProperties.end();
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
