#include "elsat/ontology/rdf/axioms.h"
#include "elsat/ontology/io/iri.h"

#include <array>
#include <string>
#include <vector>

namespace elsat {

TermId RdfAxioms::AxiomOf(const Triple& triple) {
  const Word word = RdfGraph::WordOf(triple.predicate);
  const bool named = graph_.IsIri(triple.subject);
  switch (word) {
    case Word::kOther:
    case Word::kLabel:
    case Word::kDeprecated:
      return Assertion(triple);
    case Word::kType:
      return OfType(triple.subject, triple.object);
    case Word::kDisjointUnionOf:
      return expressions_.OfList(Kind::kDisjointUnion, triple.object,
                                 {expressions_.Entity(triple.subject, Kind::kClass)});
    case Word::kPropertyChainAxiom:
      return expressions_.Make(Kind::kSubObjectPropertyOf,
                               {expressions_.OfList(Kind::kObjectPropertyChain, triple.object),
                                expressions_.Operand(triple.subject, Sort::kObjectProperty)});
    case Word::kHasKey:
      return Key(triple.subject, triple.object);
    case Word::kInverseOf:
      // A blank node's first such triple makes it an inverse, and is no axiom.
      if (!named && graph_.Peek(triple.subject, word) == triple.object) return {};
      break;
    default:
      break;
  }
  if (const Meaning* const meaning = Lookup(kBinaryAxioms, word)) {
    return Binary(*meaning, triple.subject, triple.object);
  }
  return named ? Definition(triple) : TermId();
}

TermId RdfAxioms::OfType(RdfNode subject, RdfNode type) {
  const Word word = RdfGraph::WordOf(type);
  if (const Meaning* const meaning = Lookup(kDeclarations, word)) {
    // A datatype that is declared an owl:Class is that too, but stays a datatype where it is used.
    if (word == Word::kClass && graph_.IsIri(subject) && IsBuiltInDatatype(graph_.text(subject))) {
      return expressions_.Make(Kind::kDeclaration,
                               {terms_.Leaf(Kind::kClass, graph_.text(subject))});
    }
    return expressions_.Make(Kind::kDeclaration, {expressions_.Entity(subject, meaning->object)});
  }
  if (const Meaning* const meaning = Lookup(kCharacteristics, word)) {
    return Of(ByProperty(*meaning, subject), {subject});
  }
  if (const Meaning* const meaning = Lookup(kGroupAxioms, word)) return Group(*meaning, subject);
  if (word == Word::kNegativePropertyAssertion) return NegativeAssertion(subject);
  if (word == Word::kImp) return rules_.RuleOf(subject);
  if (word == Word::kDeprecatedClass || word == Word::kDeprecatedProperty) {
    const TermId boolean = terms_.Leaf(Kind::kDatatype, std::string(kXsd) + "boolean");
    return expressions_.Make(
        Kind::kAnnotationAssertion,
        {terms_.Leaf(Kind::kAnnotationProperty, IriOf(Word::kDeprecated)),
         expressions_.Entity(subject, Kind::kIri), terms_.Literal("true", boolean)});
  }
  const bool reserved =
      word != Word::kOther || (graph_.IsIri(type) && IsReserved(graph_.text(type)));
  if (reserved && word != Word::kThing && word != Word::kNothing) return {};
  return Of(Kind::kClassAssertion, {type, subject});
}

TermId RdfAxioms::Binary(const Meaning& meaning, RdfNode subject, RdfNode object) {
  std::optional<Kind> kind = meaning.object;
  const Sort first = InfoOf(meaning.object).operands[0];
  if (meaning.word == Word::kEquivalentClass) {
    if (signature_.IsData(subject) || signature_.IsData(object)) kind = meaning.data;
  } else if (first == Sort::kObjectProperty || first == Sort::kPropertyOrChain) {
    kind = ByProperty(meaning, subject, object);
    // Properties of different kinds cannot be compared.
    const bool compares = meaning.word != Word::kDomain && meaning.word != Word::kRange;
    if (compares && kind != meaning.annotation && kind != ByProperty(meaning, object) &&
        !signature_.Is(object, signature_.RoleOfProperty(subject))) {
      return {};
    }
  }
  return Of(kind, {subject, object});
}

TermId RdfAxioms::Group(const Meaning& meaning, RdfNode node) {
  RdfNode list = graph_.Take(node, Word::kMembers);
  if (!list) list = graph_.Take(node, Word::kDistinctMembers);
  const RdfNode first = list ? graph_.Peek(list, Word::kFirst) : RdfNode();
  if (!first) return list == RdfGraph::Node(Word::kNil) ? RdfExpressions::kVacuous : TermId();
  const std::optional<Kind> kind = meaning.data ? ByProperty(meaning, first) : meaning.object;
  return kind ? expressions_.OfList(*kind, list) : TermId();
}

TermId RdfAxioms::NegativeAssertion(RdfNode node) {
  const RdfNode value = graph_.Take(node, Word::kTargetValue);
  return Of(
      value ? Kind::kNegativeDataPropertyAssertion : Kind::kNegativeObjectPropertyAssertion,
      {graph_.Take(node, Word::kAssertionProperty), graph_.Take(node, Word::kSourceIndividual),
       value ? value : graph_.Take(node, Word::kTargetIndividual)});
}

TermId RdfAxioms::Key(RdfNode subject, RdfNode list) {
  const std::optional<std::vector<RdfNode>> members = expressions_.List(list);
  if (!members) return {};
  std::vector<TermId> object;
  std::vector<TermId> data;
  for (const RdfNode member : *members) {
    if (signature_.RoleOfProperty(member) == RdfSignature::kDataProperty) {
      data.push_back(expressions_.Operand(member, Sort::kDataProperty));
    } else {
      object.push_back(expressions_.Operand(member, Sort::kObjectProperty));
    }
  }
  return expressions_.Make(Kind::kHasKey, {expressions_.Operand(subject, Sort::kClassExpression),
                                           expressions_.Make(Kind::kObjectProperties, object),
                                           expressions_.Make(Kind::kDataProperties, data)});
}

// OWL 1 puts a constructor directly on the class that it defines.
TermId RdfAxioms::Definition(const Triple& triple) {
  const bool data = signature_.IsData(triple.subject);
  const TermId expression = expressions_.Constructed(triple, data);
  if (!expression) return {};
  return expressions_.Make(
      data ? Kind::kDatatypeDefinition : Kind::kEquivalentClasses,
      {expressions_.Entity(triple.subject, data ? Kind::kDatatype : Kind::kClass), expression});
}

TermId RdfAxioms::Assertion(const Triple& triple) {
  const std::optional<RdfSignature::Role> role = signature_.RoleOfPredicate(triple);
  if (!role) return {};
  Kind kind = Kind::kAnnotationAssertion;
  if (role == RdfSignature::kObjectProperty) kind = Kind::kObjectPropertyAssertion;
  if (role == RdfSignature::kDataProperty) kind = Kind::kDataPropertyAssertion;
  return Of(kind, {triple.predicate, triple.subject, triple.object});
}

TermId RdfAxioms::Of(std::optional<Kind> kind, std::initializer_list<RdfNode> nodes) {
  if (!kind) return {};
  std::array<TermId, 3> operands;
  size_t count = 0;
  for (const RdfNode node : nodes) {
    operands[count] = expressions_.Operand(node, InfoOf(*kind).OperandSort(count));
    ++count;
  }
  return expressions_.Make(*kind, std::span(operands).first(count));
}

std::optional<Kind> RdfAxioms::ByProperty(const Meaning& meaning, RdfNode property,
                                          RdfNode filler) const {
  switch (signature_.RoleOfProperty(property, filler)) {
    case RdfSignature::kDataProperty:
      return meaning.data;
    case RdfSignature::kAnnotationProperty:
      return meaning.annotation;
    default:
      return meaning.object;
  }
}

}  // namespace elsat
