#include "elsat/ontology/rdf/triples.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <utility>

namespace elsat {
namespace {

// A deeper expression goes on in a node of its own, so that readers' limits on nesting are kept.
constexpr int kMaxRdfDepth = 32;

RdfValue IriValue(std::string_view iri) { return {.text = iri}; }
RdfValue IriValue(Word word) { return {.text = IriOf(word)}; }
RdfValue BlankValue(Word type = Word::kOther) {
  return {.type = RdfValue::Type::kBlank, .node_type = type};
}

void Put(RdfValue& node, Word predicate, RdfValue value) {
  if (node.properties.empty()) node.properties.reserve(4);
  node.properties.push_back({IriOf(predicate), std::move(value)});
}

}  // namespace

const std::deque<RdfValue>& TripleMaker::Header() {
  Start({});
  const Document& header = outline_.header();
  RdfValue& node = nodes_.emplace_back(header.ontology_iri.empty() ? BlankValue()
                                                                   : IriValue(header.ontology_iri));
  node.node_type = Word::kOntology;
  if (!header.ontology_iri.empty() && !header.version_iri.empty())
    Put(node, Word::kVersionIri, IriValue(header.version_iri));
  for (const Document::Import& import : header.imports)
    Put(node, Word::kImports, IriValue(import.iri));
  Annotate(node, header.annotations);
  return nodes_;
}

const std::deque<RdfValue>& TripleMaker::Describe(const Entry& entry) {
  Start(entry.subject);
  const Kind kind = terms_.kind(entry.subject);
  RdfValue& node = nodes_.emplace_back(IsAxiom(kind) ? BlankValue() : Node(entry.subject));
  node.properties.reserve(entry.axioms.size());
  if (entry.needs_declaration) node.node_type = Lookup(kDeclarations, kind)->word;
  for (std::span<const AnnotatedAxiom> rest = entry.axioms; !rest.empty();
       rest = rest.subspan(statements_.size())) {
    size_t count = 1;
    while (count < rest.size() && rest[count].axiom == rest[0].axiom) ++count;
    statements_ = rest.first(count);
    Axiom(rest[0].axiom);
  }
  return nodes_;
}

std::string_view TripleMaker::FreshLabel() {
  if (label_stem_.empty()) {
    uint64_t hash = 0xCBF29CE484222325U;  // FNV-1a
    const std::string name =
        subject_ ? ToFunctional(terms_, subject_).append(InfoOf(terms_.kind(subject_)).name) : "";
    for (const char byte : name) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    label_stem_ = absl::StrFormat("_n%016xx", hash);  // BlankLabel gives none that starts so
  }
  return Keep(label_stem_ + std::to_string(++labels_));
}

void TripleMaker::Start(TermId subject) {
  nodes_.clear();
  texts_.clear();
  label_stem_.clear();
  labels_ = 0;
  subject_ = subject;
}

template <typename Fill>
void TripleMaker::AddAxiomNodes(Word type, Fill fill) {
  for (const AnnotatedAxiom& statement : statements_) {
    RdfValue& node = nodes_.emplace_back(BlankValue(type));
    fill(node);
    if (statement.annotations) Annotate(node, outline_.order().operands(statement.annotations));
  }
}

void TripleMaker::Axiom(TermId axiom) {
  const Kind kind = terms_.kind(axiom);
  const TermSpan operands = outline_.order().operands(axiom);
  if (kind == Kind::kAnnotationAssertion ||
      (kind > Kind::kClassAssertion && kind < Kind::kDeclaration)) {
    return Assertion(kind, operands[0], operands[1], operands[2]);
  }
  if (kind == Kind::kDeclaration) {
    RdfValue& node = nodes_[0];
    node.node_type = Lookup(kDeclarations, terms_.kind(operands[0]))->word;
    for (const AnnotatedAxiom& statement : statements_) {
      Reify(Word::kAxiom, Refer(node), IriOf(Word::kType), IriValue(node.node_type),
            statement.annotations);
    }
  } else if (kind == Kind::kDlSafeRule) {
    Rule(operands[0], operands[1]);
  } else if (kind == Kind::kClassAssertion) {
    State(operands[1], Word::kType, Node(operands[0]));
  } else if (kind == Kind::kHasKey) {
    RdfValue list = List(outline_.order().operands(operands[1]));
    for (const TermId property : outline_.order().operands(operands[2]))
      list.properties.push_back({{}, Node(property)});
    State(operands[0], Word::kHasKey, std::move(list));
  } else if (kind == Kind::kDisjointUnion) {
    State(operands[0], Word::kDisjointUnionOf, List(operands.subspan(1)));
  } else if (terms_.kind(operands[0]) == Kind::kObjectPropertyChain) {
    State(operands[1], Word::kPropertyChainAxiom, List(terms_.operands(operands[0])));
  } else if (const Meaning* const trait = Lookup(kCharacteristics, kind)) {
    State(operands[0], Word::kType, IriValue(trait->word));
  } else if (const Meaning* const group = Lookup(kGroupAxioms, kind);
             group != nullptr && operands.size() > 2) {
    AddAxiomNodes(group->word, [&](RdfValue& node) { Put(node, Word::kMembers, List(operands)); });
  } else {
    Pairs(Lookup(kBinaryAxioms, kind)->word, operands);
  }
}

void TripleMaker::Pairs(Word predicate, TermSpan operands) {
  // A blank node's owl:inverseOf is taken to say what it is, so that triple needs a name first.
  if (predicate == Word::kInverseOf && !IsLeaf(terms_.kind(operands[0]))) {
    if (IsLeaf(terms_.kind(operands[1]))) return State(operands[1], predicate, Node(operands[0]));
    return Pairs(predicate,
                 std::array{terms_.operand(operands[0], 0), terms_.operand(operands[1], 0)});
  }
  for (const TermId other : operands.subspan(1)) State(operands[0], predicate, Node(other));
}

void TripleMaker::Assertion(Kind kind, TermId property, TermId subject, TermId object) {
  const bool of_data = kind == Kind::kNegativeDataPropertyAssertion;
  if (of_data || kind == Kind::kNegativeObjectPropertyAssertion) {
    return AddAxiomNodes(Word::kNegativePropertyAssertion, [&](RdfValue& node) {
      Put(node, Word::kSourceIndividual, Node(subject));
      Put(node, Word::kAssertionProperty, Node(property));
      Put(node, of_data ? Word::kTargetValue : Word::kTargetIndividual, Node(object));
    });
  }
  for (; terms_.kind(property) == Kind::kObjectInverseOf; property = terms_.operand(property, 0)) {
    std::swap(subject, object);
  }
  State(kind == Kind::kAnnotationAssertion ? subject_ : subject, terms_.text(property),
        Node(object));
}

void TripleMaker::Rule(TermId body, TermId head) {
  variables_.clear();
  AddAxiomNodes(Word::kImp, [&](RdfValue& node) {
    Put(node, Word::kBody, List(terms_.operands(body)));
    Put(node, Word::kHead, List(terms_.operands(head)));
  });
  std::ranges::sort(variables_, std::cref(outline_.order()));
  variables_.erase(std::ranges::unique(variables_).begin(), variables_.end());
  for (const TermId variable : variables_)
    nodes_.emplace_back(Node(variable)).node_type = Word::kVariable;
}

void TripleMaker::State(TermId subject, std::string_view predicate, RdfValue object) {
  RdfValue& node = subject == subject_ ? nodes_[0] : nodes_.emplace_back(Node(subject));
  if (statements_.back().annotations) {
    object = Share(std::move(object));
    for (const AnnotatedAxiom& statement : statements_)
      Reify(Word::kAxiom, Refer(node), predicate, object, statement.annotations);
  }
  node.properties.push_back({predicate, std::move(object), statements_[0].axiom});
}

void TripleMaker::Reify(Word type, const RdfValue& subject, std::string_view predicate,
                        const RdfValue& object, TermId annotations) {
  if (!annotations) return;
  const TermSpan each = outline_.order().operands(annotations);
  RdfValue& node = nodes_.emplace_back(BlankValue(type));
  node.properties.reserve(3 + each.size());
  node.properties.push_back({IriOf(Word::kAnnotatedSource), subject});
  Put(node, Word::kAnnotatedProperty, IriValue(predicate));
  Put(node, Word::kAnnotatedTarget, object);
  Annotate(node, each);
}

void TripleMaker::Annotate(RdfValue& node, TermSpan annotations) {
  for (const TermId annotation : annotations) {
    const TermSpan parts = terms_.operands(annotation);
    node.properties.push_back({terms_.text(parts[0]), Node(parts[1])});
    if (parts.size() > 2)
      Reify(Word::kAnnotation, Refer(node), terms_.text(parts[0]), Node(parts[1]), parts[2]);
  }
}

RdfValue TripleMaker::Share(RdfValue value) {
  if (!value.IsNested()) return value;
  if (value.type == RdfValue::Type::kList) {
    if (value.properties.empty()) return IriValue(Word::kNil);
    RdfValue cell = BlankValue();
    Put(cell, Word::kFirst, std::move(value.properties[0].value));
    value.properties.erase(value.properties.begin());
    Put(cell, Word::kRest, std::move(value));
    return Share(std::move(cell));
  }
  return Refer(nodes_.emplace_back(std::move(value)));
}

RdfValue TripleMaker::Refer(RdfValue& node) {
  if (node.IsNested()) node.text = FreshLabel();
  return {.type = node.type, .text = node.text};
}

RdfValue TripleMaker::Node(TermId term) {
  using Type = RdfValue::Type;
  const Kind kind = terms_.kind(term);
  if (kind == Kind::kNumber) {
    return {.type = Type::kTypedLiteral,
            .text = Keep(std::to_string(terms_.number(term))),
            .qualifier = "http://www.w3.org/2001/XMLSchema#nonNegativeInteger"};
  }
  if (IsLeaf(kind)) return IriValue(terms_.text(term));
  if (kind == Kind::kAnonymousIndividual)
    return {.type = Type::kBlank, .text = Keep(BlankLabel(terms_, term))};
  if (kind == Kind::kSwrlVariable) return Node(variables_.emplace_back(terms_.operand(term, 0)));
  if (kind == Kind::kLiteral) {
    const std::string_view text = terms_.text(terms_.operand(term, 0));
    const TermId type = terms_.operand(term, 1);
    if (terms_.kind(type) == Kind::kText)
      return {.type = Type::kTaggedLiteral,
              .text = text,
              .qualifier = Keep(WellFormedTag(terms_.text(type)))};
    return {.type = Type::kTypedLiteral,
            .text = text,
            .qualifier = type == kXsdString ? "" : terms_.text(type)};
  }
  const bool is_deep = ++depth_ % kMaxRdfDepth == 0;
  RdfValue node = Expression(term);
  --depth_;
  if (is_deep) node = Share(std::move(node));
  return node;
}

RdfValue TripleMaker::Expression(TermId term) {
  const Kind kind = terms_.kind(term);
  const TermSpan operands = outline_.order().operands(term);
  const KindInfo& info = InfoOf(kind);
  if (info.sort == Sort::kSwrlAtom) return Atom(kind, operands);
  RdfValue node = BlankValue();
  if (kind == Kind::kObjectInverseOf) {
    if (!IsLeaf(terms_.kind(operands[0]))) return Node(terms_.operand(operands[0], 0));
    Put(node, Word::kInverseOf, Node(operands[0]));
  } else if (kind == Kind::kFacet) {
    node.properties.push_back({terms_.text(operands[0]), Node(operands[1])});
  } else if (kind == Kind::kDatatypeRestriction) {
    node.node_type = Word::kDatatype;
    Put(node, Word::kOnDatatype, Node(operands[0]));
    Put(node, Word::kWithRestrictions, List(operands.subspan(1)));
  } else if (const Meaning* const meaning = Lookup(kConstructors, kind)) {
    node.node_type = info.sort == Sort::kDataRange ? Word::kDatatype : Word::kClass;
    Put(node, meaning->word,
        info.repetition == Repetition::kFixed ? Node(operands[0]) : List(operands));
  } else {
    return Restriction(kind, operands);
  }
  return node;
}

RdfValue TripleMaker::Restriction(Kind kind, TermSpan operands) {
  const Meaning* const meaning = Lookup(kRestrictions, kind);
  RdfValue node = BlankValue(Word::kRestriction);
  Put(node, Word::kOnProperty, Node(operands[IsCardinality(kind) ? 1 : 0]));
  if (kind == Kind::kObjectHasSelf) {
    Put(node, meaning->word,
        {.type = RdfValue::Type::kTypedLiteral,
         .text = "true",
         .qualifier = "http://www.w3.org/2001/XMLSchema#boolean"});
  } else if (!IsCardinality(kind)) {
    Put(node, meaning->word, Node(operands[1]));
  } else if (operands[2] == kThing || operands[2] == kRdfsLiteral) {
    Put(node, Lookup(std::span(kRestrictions).last(3), kind)->word, Node(operands[0]));
  } else {
    Put(node, meaning->word, Node(operands[0]));
    Put(node, meaning->data == kind ? Word::kOnDataRange : Word::kOnClass, Node(operands[2]));
  }
  return node;
}

RdfValue TripleMaker::Atom(Kind kind, TermSpan operands) {
  const AtomForm& form = *std::ranges::find(kAtomForms, kind, &AtomForm::kind);
  RdfValue node = BlankValue(form.type);
  for (size_t at = 0; at < InfoOf(kind).positions; ++at) {
    const Word predicate = form.operands[at];
    Put(node, predicate,
        predicate == Word::kArguments ? List(operands.subspan(at)) : Node(operands[at]));
  }
  return node;
}

RdfValue TripleMaker::List(TermSpan members) {
  RdfValue list = {.type = RdfValue::Type::kList};
  list.properties.reserve(members.size());
  for (const TermId member : members) list.properties.push_back({{}, Node(member)});
  return list;
}

}  // namespace elsat
