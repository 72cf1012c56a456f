// An undeclared property gets its kind from the first of these that says anything: the
// restrictions, ranges and characteristics that it has; the properties that it is linked to; what
// it is asserted of. An IRI that nothing shows to be a datatype is a class.
#include "elsat/ontology/rdf/signature.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

#include "elsat/ontology/io/iri.h"

namespace elsat {
namespace {

// Ontologies use these without declaring them, and mean nothing logical by it.
constexpr auto kMetadataNamespaces = std::to_array<std::string_view>({
    "http://purl.org/dc/",
    "http://www.w3.org/2004/02/skos/core#",
    "http://www.geneontology.org/formats/oboInOwl#",
    "http://purl.obolibrary.org/obo/IAO_",
});

RdfSignature::Role RoleOf(Kind entity) {
  return static_cast<RdfSignature::Role>(
      1 << (static_cast<int>(entity) - static_cast<int>(Kind::kClass)));
}

bool LinksProperties(const Triple& triple) {
  const Word predicate = RdfGraph::WordOf(triple.predicate);
  return predicate == Word::kSubPropertyOf || predicate == Word::kEquivalentProperty ||
         predicate == Word::kPropertyDisjointWith;
}

}  // namespace

RdfSignature::RdfSignature(RdfGraph& graph, Terms& terms)
    : graph_(graph), terms_(terms), roles_(graph.node_count()) {
  for (const Triple& triple : graph.triples()) {
    const Word predicate = RdfGraph::WordOf(triple.predicate);
    if (predicate == Word::kType) Declare(triple.subject, triple.object);
    if (predicate == Word::kImports) roles_[triple.subject.index()] |= kOntology;
    if (predicate == Word::kAnnotatedSource) roles_[triple.subject.index()] |= kReifier;
  }
}

void RdfSignature::Declare(RdfNode subject, RdfNode type) {
  uint16_t& roles = roles_[subject.index()];
  const Word word = RdfGraph::WordOf(type);
  if (const Meaning* const declaration = Lookup(kDeclarations, word)) {
    // RDFS calls its datatypes classes too.
    if (word == Word::kRdfsClass) return;
    roles |= RoleOf(declaration->object);
    if (graph_.IsIri(subject)) terms_.Leaf(declaration->object, graph_.text(subject));
  } else if (word == Word::kOntology) {
    roles |= kOntology;
  } else if (word == Word::kImp ||
             (word >= Word::kAxiom && word <= Word::kNegativePropertyAssertion)) {
    roles |= kReifier;
  } else if (word == Word::kVariable) {
    roles |= kVariable;
  } else if (word == Word::kOther || word == Word::kThing) {
    roles |= kIndividual;
  } else if (word > Word::kFunctionalProperty && word <= Word::kTransitiveProperty &&
             word != Word::kInverseFunctionalProperty && graph_.IsIri(subject)) {
    roles |= kObjectProperty;
    terms_.Leaf(Kind::kObjectProperty, graph_.text(subject));
  }
}

void RdfSignature::InferUndeclared() {
  for (size_t at = 0; at < roles_.size(); ++at) {
    const RdfNode node(at);
    if (!graph_.IsIri(node)) continue;
    LookUpElsewhere(node);
    if (IsReserved(graph_.text(node))) roles_[at] |= kReserved;
  }
  for (const Triple& triple : graph_.triples()) InferFromSchema(triple);
  std::vector<Triple> links;
  std::ranges::copy_if(graph_.triples(), std::back_inserter(links), LinksProperties);
  Propagate(links);
  InferFromAssertions();
  Propagate(links);
}

// No declaration takes its meaning from the built-in vocabulary.
void RdfSignature::LookUpElsewhere(RdfNode node) {
  const std::string_view iri = graph_.text(node);
  uint16_t& roles = roles_[node.index()];
  if (IsBuiltInDatatype(iri)) {
    roles = kDatatype;
    return;
  }
  if (IsBuiltInAnnotationProperty(iri)) roles |= kAnnotationProperty;
  if (Is(node, kClass | kDatatype | kProperty) && !IsReserved(iri)) return;
  for (const Kind kind : {Kind::kClass, Kind::kDatatype, Kind::kObjectProperty, Kind::kDataProperty,
                          Kind::kAnnotationProperty}) {
    const TermId entity = terms_.FindLeaf(kind, iri);
    if (entity) roles |= RoleOf(kind);
    if (entity && entity <= kBottomDataProperty) {
      roles = RoleOf(kind);
      return;
    }
  }
}

void RdfSignature::Suggest(RdfNode property, Role role) {
  if (property && !Is(property, kProperty)) roles_[property.index()] |= role;
}

void RdfSignature::InferFromSchema(const Triple& triple) {
  const auto by_filler = [&] { return IsData(triple.object) ? kDataProperty : kObjectProperty; };
  switch (RdfGraph::WordOf(triple.predicate)) {
    case Word::kSomeValuesFrom:
    case Word::kAllValuesFrom:
    case Word::kHasValue:
    case Word::kOnClass:
    case Word::kOnDataRange:
      return Suggest(graph_.Peek(triple.subject, Word::kOnProperty), by_filler());
    case Word::kHasSelf:
      return Suggest(graph_.Peek(triple.subject, Word::kOnProperty), kObjectProperty);
    case Word::kRange:
      return Suggest(triple.subject, by_filler());
    case Word::kInverseOf:
      Suggest(triple.object, kObjectProperty);
      return Suggest(triple.subject, kObjectProperty);
    case Word::kPropertyChainAxiom:
      return Suggest(triple.subject, kObjectProperty);
    case Word::kSubClassOf:
      roles_[triple.subject.index()] |= kClass;
      roles_[triple.object.index()] |= kClass;
      return;
    case Word::kType:
      if (RdfGraph::WordOf(triple.object) == Word::kRdfsClass && !Is(triple.subject, kDatatype)) {
        roles_[triple.subject.index()] |= kClass;
      }
      return;
    default:
      return;
  }
}

// A property annotates if it is said of something that is no individual, or has values of both
// sorts.
void RdfSignature::InferFromAssertions() {
  absl::flat_hash_map<RdfNode, uint16_t> uses;
  for (const Triple& triple : graph_.triples()) {
    if (triple.predicate.index() < kWordCount || Is(triple.predicate, kProperty)) continue;
    const bool of_schema =
        Is(triple.subject, kClass | kDatatype | kProperty | kOntology | kReifier);
    uint16_t& use = uses[triple.predicate];
    use |= graph_.IsLiteral(triple.object) ? kDataProperty : kObjectProperty;
    if (of_schema && !Is(triple.subject, kIndividual)) use |= kAnnotationProperty;
  }
  for (const auto& [property, use] : uses) {
    const std::string_view iri = graph_.text(property);
    if (IsReserved(iri) || iri.starts_with(kXsd)) continue;
    const bool is_metadata = std::ranges::any_of(
        kMetadataNamespaces,
        [&](std::string_view name_space) { return iri.starts_with(name_space); });
    const bool is_logical = !is_metadata && (use == kObjectProperty || use == kDataProperty);
    roles_[property.index()] |= is_logical ? use : uint16_t{kAnnotationProperty};
  }
}

void RdfSignature::Propagate(std::span<const Triple> links) {
  absl::flat_hash_map<RdfNode, std::vector<RdfNode>> neighbours;
  std::vector<RdfNode> known;
  for (const Triple& triple : links) {
    for (const auto& [from, to] :
         {std::pair(triple.subject, triple.object), std::pair(triple.object, triple.subject)}) {
      if (Is(to, kProperty)) continue;
      neighbours[from].push_back(to);
      if (Is(from, kProperty)) known.push_back(from);
    }
  }
  for (size_t done = 0; done < known.size(); ++done) {
    const RdfNode from = known[done];
    for (const RdfNode to : std::exchange(neighbours[from], {})) {
      if (Is(to, kProperty)) continue;
      Suggest(to, RoleOfProperty(from));
      known.push_back(to);
    }
  }
}

bool RdfSignature::IsData(RdfNode node) const {
  // The bound ends a cycle. Deeper data ranges are typed rdfs:Datatype in practice.
  for (int layer = 0; node && layer < 16; ++layer) {
    if (Is(node, kDatatype) || graph_.IsLiteral(node)) return true;
    if (!graph_.IsBlank(node)) return false;
    if (graph_.Peek(node, Word::kOnDatatype) || graph_.Peek(node, Word::kDatatypeComplementOf)) {
      return true;
    }
    RdfNode list;
    for (const Word word : {Word::kOneOf, Word::kUnionOf, Word::kIntersectionOf}) {
      if (!list) list = graph_.Peek(node, word);
    }
    node = list ? graph_.Peek(list, Word::kFirst) : RdfNode();
  }
  return false;
}

RdfSignature::Role RdfSignature::RoleOfProperty(RdfNode property, RdfNode filler) const {
  if (Is(property, kDataProperty) && (!Is(property, kObjectProperty) || IsData(filler))) {
    return kDataProperty;
  }
  const bool annotates = Is(property, kAnnotationProperty) && !Is(property, kObjectProperty);
  return annotates ? kAnnotationProperty : kObjectProperty;
}

std::optional<RdfSignature::Role> RdfSignature::RoleOfPredicate(const Triple& triple) const {
  if (IsSyntax(RdfGraph::WordOf(triple.predicate))) return std::nullopt;
  if (Is(triple.predicate, kAnnotationProperty) &&
      !Is(triple.predicate, kObjectProperty | kDataProperty)) {
    return kAnnotationProperty;
  }
  const Role logical = graph_.IsLiteral(triple.object) ? kDataProperty : kObjectProperty;
  const bool fits = Is(triple.predicate, logical);
  if (!Is(triple.predicate, kAnnotationProperty))
    return fits ? std::optional(logical) : std::nullopt;
  return fits && !Is(triple.subject, kClass | kProperty) ? logical : kAnnotationProperty;
}

}  // namespace elsat
