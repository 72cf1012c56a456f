#include "elsat/ontology/rdf/triples.h"

#include <utility>
#include <vector>

#include "elsat/ontology/io/iri.h"
#include "elsat/ontology/rdf/vocabulary.h"

namespace elsat {
namespace {

using TermSpan = std::span<const TermId>;

class TripleMaker {
 public:
  TripleMaker(const Ontology& ontology, TripleSink sink)
      : ontology_(ontology), terms_(ontology.terms()), sink_(sink) {}

  void Run() {
    Header(ontology_.documents().empty() ? Document() : ontology_.documents()[0]);
    DeclareUndeclared();
    for (size_t index = 0; index < ontology_.axiom_count(); ++index) {
      for (const TermId annotations : ontology_.AnnotationsOf(AxiomId(index))) {
        annotations_ = annotations;
        Axiom(ontology_.term(AxiomId(index)));
      }
    }
  }

 private:
  void Header(const Document& header) {
    const RdfTerm node = header.ontology_iri.empty() ? Fresh() : Iri(header.ontology_iri);
    Emit(node, Word::kType, Iri(Word::kOntology));
    if (!header.version_iri.empty()) Emit(node, Word::kVersionIri, Iri(header.version_iri));
    Annotate(node, header.annotations);
  }

  void DeclareUndeclared() {
    std::vector<bool> used(terms_.size());
    std::vector<bool> declared(terms_.size());
    for (size_t index = 0; index < ontology_.axiom_count(); ++index) {
      const TermId axiom = ontology_.term(AxiomId(index));
      used[axiom.index()] = true;
      if (terms_.kind(axiom) == Kind::kDeclaration)
        declared[terms_.operand(axiom, 0).index()] = true;
      for (const TermId annotations : ontology_.AnnotationsOf(AxiomId(index))) {
        if (annotations) used[annotations.index()] = true;
      }
    }
    for (size_t index = terms_.size(); index-- > 0;) {
      if (!used[index]) continue;
      for (const TermId operand : terms_.operands(TermId(index))) used[operand.index()] = true;
    }
    for (size_t index = 0; index < terms_.size(); ++index) {
      const TermId term(index);
      if (!used[index] || declared[index] || !IsEntity(terms_.kind(term))) continue;
      if (!IsReserved(terms_.text(term)) && !IsBuiltInDatatype(terms_.text(term))) Declare(term);
    }
  }

  void Declare(TermId entity) {
    Main(Node(entity), Word::kType, Iri(Lookup(kDeclarations, terms_.kind(entity))->word));
  }

  void Axiom(TermId axiom) {
    const Kind kind = terms_.kind(axiom);
    const TermSpan operands = terms_.operands(axiom);
    if (kind == Kind::kDeclaration) return Declare(operands[0]);
    if (kind == Kind::kClassAssertion) return Main(operands[1], Word::kType, Node(operands[0]));
    if (kind == Kind::kHasKey) return Key(operands);
    if (kind == Kind::kDisjointUnion) {
      return Main(operands[0], Word::kDisjointUnionOf, List(Nodes(operands.subspan(1))));
    }
    if (terms_.kind(operands[0]) == Kind::kObjectPropertyChain) {
      return Main(operands[1], Word::kPropertyChainAxiom,
                  List(Nodes(terms_.operands(operands[0]))));
    }
    if (const Meaning* const meaning = Lookup(kCharacteristics, kind)) {
      return Main(operands[0], Word::kType, Iri(meaning->word));
    }
    if (const Meaning* const meaning = Lookup(kGroupAxioms, kind);
        meaning != nullptr && operands.size() > 2) {
      const RdfTerm members = List(Nodes(operands));
      return Emit(Reifier(meaning->word, annotations_), Word::kMembers, members);
    }
    if (const Meaning* const meaning = Lookup(kBinaryAxioms, kind)) {
      for (size_t at = 1; at < operands.size(); ++at) {
        Main(operands[at - 1], meaning->word, Node(operands[at]));
      }
      return;
    }
    Assertion(kind, operands[0], operands[1], operands[2]);
  }

  void Assertion(Kind kind, TermId property, TermId subject, TermId object) {
    const bool of_data = kind == Kind::kNegativeDataPropertyAssertion;
    if (of_data || kind == Kind::kNegativeObjectPropertyAssertion) {
      const RdfTerm predicate = Node(property);
      const RdfTerm node = Reifier(Word::kNegativePropertyAssertion, annotations_);
      Emit(node, Word::kSourceIndividual, Node(subject));
      Emit(node, Word::kAssertionProperty, predicate);
      return Emit(node, of_data ? Word::kTargetValue : Word::kTargetIndividual, Node(object));
    }
    for (; terms_.kind(property) == Kind::kObjectInverseOf;
         property = terms_.operand(property, 0)) {
      std::swap(subject, object);
    }
    Annotated(Node(subject), Node(property).text, Node(object), Word::kAxiom, annotations_);
  }

  void Key(TermSpan operands) {
    std::vector<RdfTerm> properties = Nodes(terms_.operands(operands[1]));
    for (const TermId property : terms_.operands(operands[2])) properties.push_back(Node(property));
    Main(operands[0], Word::kHasKey, List(properties));
  }

  void Main(TermId subject, Word predicate, const RdfTerm& object) {
    Main(Node(subject), predicate, object);
  }
  void Main(const RdfTerm& subject, Word predicate, const RdfTerm& object) {
    Annotated(subject, IriOf(predicate), object, Word::kAxiom, annotations_);
  }

  void Annotated(const RdfTerm& subject, const std::string& predicate, const RdfTerm& object,
                 Word type, TermId annotations) {
    sink_(subject, predicate, object);
    if (!annotations) return;
    const RdfTerm node = Reifier(type, annotations);
    Emit(node, Word::kAnnotatedSource, subject);
    Emit(node, Word::kAnnotatedProperty, Iri(predicate));
    Emit(node, Word::kAnnotatedTarget, object);
  }

  RdfTerm Reifier(Word type, TermId annotations) {
    RdfTerm node = Fresh();
    Emit(node, Word::kType, Iri(type));
    if (annotations) Annotate(node, terms_.operands(annotations));
    return node;
  }

  void Annotate(const RdfTerm& node, TermSpan annotations) {
    for (const TermId annotation : annotations) {
      const TermSpan parts = terms_.operands(annotation);
      Annotated(node, Node(parts[0]).text, Node(parts[1]), Word::kAnnotation,
                parts.size() > 2 ? parts[2] : TermId());
    }
  }

  RdfTerm Node(TermId term) {
    const Kind kind = terms_.kind(term);
    if (kind == Kind::kNumber) {
      return Typed(std::to_string(terms_.number(term)), "nonNegativeInteger");
    }
    if (IsLeaf(kind)) return Iri(terms_.text(term));
    if (kind == Kind::kLiteral) return Literal(terms_.operand(term, 0), terms_.operand(term, 1));
    if (kind == Kind::kAnonymousIndividual)
      return {RdfTerm::Type::kBlank, BlankLabel(terms_, term)};
    return Expression(kind, term);
  }

  RdfTerm Expression(Kind kind, TermId term) {
    const std::vector<RdfTerm> parts = Nodes(terms_.operands(term));
    const bool data = InfoOf(kind).sort == Sort::kDataRange;
    RdfTerm node = Fresh();
    if (kind == Kind::kObjectInverseOf) {
      Emit(node, Word::kInverseOf, parts[0]);
    } else if (kind == Kind::kFacet) {
      sink_(node, parts[0].text, parts[1]);
    } else if (kind == Kind::kDatatypeRestriction) {
      const RdfTerm facets = List(std::span(parts).subspan(1));
      Emit(node, Word::kType, Iri(Word::kDatatype));
      Emit(node, Word::kOnDatatype, parts[0]);
      Emit(node, Word::kWithRestrictions, facets);
    } else if (const Meaning* const meaning = Lookup(kConstructors, kind)) {
      const RdfTerm object = InfoOf(kind).repetition == Repetition::kFixed ? parts[0] : List(parts);
      Emit(node, Word::kType, Iri(data ? Word::kDatatype : Word::kClass));
      Emit(node, meaning->word, object);
    } else {
      Restriction(node, term, parts);
    }
    return node;
  }

  void Restriction(const RdfTerm& node, TermId term, const std::vector<RdfTerm>& parts) {
    const Kind kind = terms_.kind(term);
    const Meaning* meaning = Lookup(kRestrictions, kind);
    Emit(node, Word::kType, Iri(Word::kRestriction));
    Emit(node, Word::kOnProperty, parts[IsCardinality(kind) ? 1 : 0]);
    if (!IsCardinality(kind)) {
      return Emit(node, meaning->word, parts.size() == 1 ? Typed("true", "boolean") : parts[1]);
    }
    if (const TermId filler = terms_.operand(term, 2); filler == kThing || filler == kRdfsLiteral) {
      meaning = Lookup(std::span(kRestrictions).last(3), kind);
    } else {
      Emit(node, meaning->data == kind ? Word::kOnDataRange : Word::kOnClass, parts[2]);
    }
    Emit(node, meaning->word, parts[0]);
  }

  std::vector<RdfTerm> Nodes(TermSpan terms) {
    std::vector<RdfTerm> nodes;
    for (const TermId term : terms) nodes.push_back(Node(term));
    return nodes;
  }

  RdfTerm List(std::span<const RdfTerm> members) {
    RdfTerm rest = Iri(Word::kNil);
    for (size_t at = members.size(); at-- > 0;) {
      const RdfTerm cell = Fresh();
      Emit(cell, Word::kFirst, members[at]);
      Emit(cell, Word::kRest, rest);
      rest = cell;
    }
    return rest;
  }

  RdfTerm Literal(TermId lexical_form, TermId type) const {
    RdfTerm literal = {RdfTerm::Type::kLiteral, std::string(terms_.text(lexical_form))};
    if (terms_.kind(type) == Kind::kText) {
      literal.language = WellFormedTag(terms_.text(type));
    } else if (type != kXsdString) {
      literal.datatype = Iri(terms_.text(type)).text;
    }
    return literal;
  }

  static RdfTerm Typed(std::string text, std::string_view type) {
    return {RdfTerm::Type::kLiteral, std::move(text), std::string(kXsd).append(type)};
  }
  static RdfTerm Iri(Word word) { return {RdfTerm::Type::kIri, IriOf(word)}; }
  static RdfTerm Iri(std::string_view name) {
    return {RdfTerm::Type::kIri, (HasScheme(name) ? "" : "urn:elsat:name:") + EscapedIri(name)};
  }
  // BlankLabel gives no label that starts like this.
  RdfTerm Fresh() { return {RdfTerm::Type::kBlank, "_n" + std::to_string(++blanks_)}; }

  void Emit(const RdfTerm& subject, Word predicate, const RdfTerm& object) {
    sink_(subject, IriOf(predicate), object);
  }

  const Ontology& ontology_;
  const Terms& terms_;
  TripleSink sink_;
  TermId annotations_;  // of the current axiom
  size_t blanks_ = 0;
};

}  // namespace

void ForEachTriple(const Ontology& ontology, TripleSink sink) { TripleMaker(ontology, sink).Run(); }

}  // namespace elsat
